format: 1
rule: BYX 11.13
title: Order Execution and Routing
context:
  - citation: BYX 11.13
    title: Preamble
  - citation: BYX 11.13(b)(4)
    title: Re-Route instructions
paragraphs:
  - citation: BYX 11.13(b)
    title: Routing to other markets
    sentences:
      - number: 1
        summary: What is left of a market or marketable order after trading on BYX may be routed, as the User instructed on entry.
  - citation: BYX 11.13(b)(4)(C)
    title: Re-Route against incoming orders
    sentences:
      - number: 1
        summary: A Super Aggressive Re-Route order takes liquidity from an incoming Post Only Order that locks it without trading.
      - number: 2
        summary: It does not when an order without that instruction has priority over it; the Post Only Order then posts or is cancelled.
