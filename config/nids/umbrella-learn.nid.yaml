# The umbrella scenario with the Mod unknown. umbrella.csv holds 2,000 days drawn from umbrella.nid.yaml, with gaps.
top: real
blocks:
  real:
    nodes:
      Weather:  {values: [rain, dry], table: [0.3, 0.7]}
      Dow:      {values: [down, up], table: [0.5, 0.5]}
      Forecast: {values: [rain, dry], parents: [Weather], table: [[0.6, 0.4], [0.3, 0.7]]}
      Umbrella: {decision: waldo, values: [take, leave], parents: [Forecast, Dow]}
      Wet:      {values: [wet, dry], parents: [Weather, Umbrella], table: [[0, 1], [1, 0], [0, 1], [0, 1]]}
      Comfort:  {utility: waldo, parents: [Wet, Umbrella], table: [-10, 0, 45, 100]}
    mods:
      - {agent: waldo, decisions: [Umbrella], blocks: [dow, trusting, real], table: learn}
  trusting:
    nodes:
      Weather:  {values: [rain, dry], table: [0.3, 0.7]}
      Forecast: {values: [rain, dry], parents: [Weather], table: [[0.95, 0.05], [0.05, 0.95]]}
      Umbrella: {decision: waldo, values: [take, leave], parents: [Forecast]}
      Comfort:  {utility: waldo, parents: [Weather, Umbrella], table: [45, 0, 45, 100]}
  dow:
    nodes:
      Weather:  {values: [rain, dry], table: [0.3, 0.7]}
      Dow:      {values: [down, up], parents: [Weather], table: [[0.9, 0.1], [0.1, 0.9]]}
      Umbrella: {decision: waldo, values: [take, leave], parents: [Dow]}
      Comfort:  {utility: waldo, parents: [Weather, Umbrella], table: [45, 0, 45, 100]}
