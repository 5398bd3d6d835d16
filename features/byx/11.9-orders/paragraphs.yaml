format: 1
rule: BYX 11.9
title: Orders and Modifiers
context:
  - citation: BYX 11.9
    title: Preamble
    fingerprints:
      partial-post-only-removal:
        - "f131c06ff131c06f"
  - citation: BYX 11.9(g)
    title: Price sliding
    fingerprints:
      partial-post-only-removal:
        - "db4a2001db4a2001"
paragraphs:
  - citation: BYX 11.9(c)(7)
    title: Partial Post Only at Limit Order
    sentences:
      - number: 1
        summary: A Partial Post Only at Limit Order never routes, and takes liquidity only in the cases that (A) and (B) allow.
        deletedBy: partial-post-only-removal
        fingerprints:
          partial-post-only-removal: "3a47ecafe3b0c442"
      - number: 2
        summary: The order slides in price unless the User has opted out.
        deletedBy: partial-post-only-removal
        fingerprints:
          partial-post-only-removal: "7557cc56e3b0c442"
  - citation: BYX 11.9(c)(7)(A)
    title: Partial Post Only with price improvement
    sentences:
      - number: 1
        summary: On arrival it takes, up to its whole size, whatever is priced better than its limit.
        deletedBy: partial-post-only-removal
        fingerprints:
          partial-post-only-removal: "83bfd53ae3b0c442"
  - citation: BYX 11.9(c)(7)(B)
    title: Partial Post Only at its limit price
    sentences:
      - number: 1
        summary: It may also take at its limit, up to its Maximum Remove Percentage of what is left, provided that the rest can then post.
        deletedBy: partial-post-only-removal
        fingerprints:
          partial-post-only-removal: "15f822e7e3b0c442"
      - number: 2
        summary: With no Maximum Remove Percentage it takes only at better prices than its limit.
        deletedBy: partial-post-only-removal
        fingerprints:
          partial-post-only-removal: "b54d3a26e3b0c442"
  - citation: BYX 11.9(c)(10)
    title: Discretionary Order
    sentences:
      - number: 1
        summary: A Discretionary Order is a limit order with a ranked price, displayed or not, and a hidden discretionary price.
        fingerprints:
          partial-post-only-removal: "6fa3d78f6fa3d78f"
      - number: 2
        summary: The discretionary price is a hidden offset, upward for a buy and downward for a sell.
        fingerprints:
          partial-post-only-removal: "e67fa641e67fa641"
      - number: 3
        summary: The order can trade at its ranked price, at its discretionary price, or anywhere between.
        fingerprints:
          partial-post-only-removal: "8a34e6ac8a34e6ac"
      - number: 4
        summary: It uses no more discretion than is needed to meet an incoming order.
        fingerprints:
          partial-post-only-removal: "50a085f050a085f0"
      - number: 5
        summary: When an incoming Post Only Order at its ranked price does not take liquidity, the Discretionary Order takes instead.
        fingerprints:
          partial-post-only-removal: "10c45d638adbd4d4"
      - number: 6
        summary: A contra order is the taker if it trades at the ranked price, or is IOC or FOK and priced in the discretionary range.
        fingerprints:
          partial-post-only-removal: "0ddec6080ddec608"
      - number: 7
        summary: Any other contra order priced in the discretionary range posts first, and the Discretionary Order is the taker.
        fingerprints:
          partial-post-only-removal: "c4e01a5ac4e01a5a"
      - number: 8
        summary: A routable Discretionary Order routes at its full discretionary price.
        fingerprints:
          partial-post-only-removal: "5ac10eb55ac10eb5"
  - citation: BYX 11.9(g)(1)(D)
    title: Post Only Orders under display-price sliding
    sentences:
      - number: 1
        summary: A displayable Post Only Order that locks or crosses the Exchange's own Protected Quotation trades under 11.9(c)(6) or is cancelled.
        fingerprints:
          partial-post-only-removal: "669d5aaa669d5aaa"
      - number: 2
        summary: A displayable Partial Post Only at Limit Order that does the same trades under 11.9(c)(7) or is cancelled.
        deletedBy: partial-post-only-removal
        fingerprints:
          partial-post-only-removal: "663e0739e3b0c442"
      - number: 3
        summary: One that locks or crosses another market's Protected Quotation gets display-price sliding, if the User so instructs.
        fingerprints:
          partial-post-only-removal: "325e57afbdd44eb4"
      - number: 4
        summary: If a new NBBO would rank a slid Post Only Order where it could take displayed liquidity, it trades under 11.9(c)(6) or is cancelled.
        fingerprints:
          partial-post-only-removal: "6c2e75776c2e7577"
  - citation: BYX 11.9(g)(2)(D)
    title: Post Only Orders under Price Adjust
    sentences:
      - number: 1
        summary: A displayable Post Only Order that locks or crosses the Exchange's own Protected Quotation trades under 11.9(c)(6) or is cancelled.
        fingerprints:
          partial-post-only-removal: "89ba121889ba1218"
      - number: 2
        summary: A displayable Partial Post Only at Limit Order that does the same trades under 11.9(c)(7) or is cancelled.
        deletedBy: partial-post-only-removal
        fingerprints:
          partial-post-only-removal: "663e0739e3b0c442"
      - number: 3
        summary: One that locks or crosses another market's Protected Quotation gets Price Adjust, if the User so instructs.
        fingerprints:
          partial-post-only-removal: "884c12c1c19d53c0"
      - number: 4
        summary: If a new NBBO would rank an adjusted Post Only Order where it could take displayed liquidity, it trades under 11.9(c)(6) or is cancelled.
        fingerprints:
          partial-post-only-removal: "905f353a905f353a"
