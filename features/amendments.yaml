# In order of filing. Other amendments lie between and after these, so they are not the rulebook in force today.
# The exhibits carry no filing number: each is matched to its filing by subject only.
format: 1
amendments:
  - name: halt-auction-collars
    title: Halt Auction Collars for Regulatory Halts
    venue: BZX
    rules: 11.23(d), (e)
    filing: Published 2018-12-31, 83 FR 67768 (matched by subject only)
    summary: Extends the widening collars and five-minute extensions of a Trading Pause to every Regulatory Halt, and bounds the Volatility Closing Auction by the latest of those collars.
  - name: partial-post-only-removal
    title: Removal of the Partial Post Only at Limit Order
    venue: BYX
    rules: 11.1, 11.9, 11.13, 11.23
    filing: SR-CboeBYX-2020-002 (matched by subject only)
    summary: Withdraws the Partial Post Only at Limit Order, and strikes it from the rules on hours, price sliding, routing and the opening.
  - name: periodic-auctions
    title: Periodic Auctions
    venue: BYX
    rules: "11.25"
    filing: A draft of SR-CboeBYX-2020-021 (matched by subject only)
    summary: Adds 100-millisecond auctions that run beside continuous trading whenever auction orders to buy and to sell meet.
  - name: reopening-outside-regular-hours
    title: Re-Opening outside Regular Trading Hours
    venue: BYX
    rules: 11.23(e)
    filing: SR-CboeBYX-2021-012 (matched by subject only)
    summary: Gives securities of every tape a midpoint Re-Opening after a halt in the early and late sessions, in place of the automatic re-opening of NYSE-listed securities.
  - name: periodic-auction-mtp
    title: Match Trade Prevention in Periodic Auctions
    venue: BYX
    rules: 11.25(e), (g)
    filing: Probably SR-CboeBYX-2025-008 (matched by subject only)
    summary: Lets Periodic Auction Orders use Match Trade Prevention, which auctions had ignored, and says how it applies during and between auctions.
