# yaml-language-server: $schema=../search.schema.json
# Five tricks at no trumps with 20 layouts: West is known to hold two of the diamonds, and any three of the other six
# cards. The payoff is the number of tricks.
ending:
  south: SAQ HK3 D2
  north: S43 HA2 DT
  defenders: SKJ9 HQJ9 DK876
  west:
    - SK SJ S9 DK8
    - SK SJ HQ DK8
    - SK SJ HJ DK8
    - SK SJ H9 DK8
    - SK S9 HQ DK8
    - SK S9 HJ DK8
    - SK S9 H9 DK8
    - SK HQ HJ DK8
    - SK HQ H9 DK8
    - SK HJ H9 DK8
    - SJ S9 HQ DK8
    - SJ S9 HJ DK8
    - SJ S9 H9 DK8
    - SJ HQ HJ DK8
    - SJ HQ H9 DK8
    - SJ HJ H9 DK8
    - S9 HQ HJ DK8
    - S9 HQ H9 DK8
    - S9 HJ H9 DK8
    - HQ HJ H9 DK8
models:
  - {name: thrifty, play: thrifty}
