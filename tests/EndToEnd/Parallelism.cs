using Xunit.v3;

// Many of these tests wait for a process or a time-out, so one test for each core would leave the cores idle.
[assembly: Parallelization(MaxThreads = 3)]
