format: 1
rule: BYX 11.13
title: Order Execution and Routing
context:
  - citation: BYX 11.13
    title: Preamble
    fingerprints:
      partial-post-only-removal:
        - "f560e1a4f560e1a4"
  - citation: BYX 11.13(b)(4)
    title: Re-Route instructions
    fingerprints:
      partial-post-only-removal:
        - "ede4ea11ede4ea11"
paragraphs:
  - citation: BYX 11.13(b)
    title: Routing to other markets
    sentences:
      - number: 1
        summary: What is left of a market or marketable order after trading on BYX may be routed, as the User instructed on entry.
        fingerprints:
          partial-post-only-removal: "3ef7a2563ef7a256"
  - citation: BYX 11.13(b)(4)(C)
    title: Re-Route against incoming orders
    sentences:
      - number: 1
        summary: A Super Aggressive Re-Route order takes liquidity from an incoming Post Only Order that locks it without trading.
        fingerprints:
          partial-post-only-removal: "a285605b9ad67c3a"
      - number: 2
        summary: It does not when an order without that instruction has priority over it; the Post Only Order then posts or is cancelled.
        fingerprints:
          partial-post-only-removal: "7c72cf17a44e1147"
