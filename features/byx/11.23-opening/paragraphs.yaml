format: 1
rule: BYX 11.23
title: Opening Process
paragraphs:
  - citation: BYX 11.23(a)
    title: Orders before the Opening
    sentences:
      - number: 1
        summary: Before Regular Trading Hours, a User joins the Opening Process by entering an RHO order.
      - number: 2
        summary: An order cancelled beforehand takes no part in the Opening.
      - number: 3
        summary: An order that is not RHO takes no part in the Opening.
  - citation: BYX 11.23(a)(2)
    title: Which orders take part in the Opening
    sentences:
      - number: 1
        summary: Every RHO order may take part, except Post Only Orders, Minimum Quantity Orders and ISOs that (a)(1) has not converted.
      - number: 2
        summary: A Reserve Order takes part with its displayed and its reserve shares.
      - number: 3
        summary: A Discretionary Order takes part only as far as its ranked price.
      - number: 4
        summary: Its discretionary range does not count in the Opening.
      - number: 5
        summary: Pegged and Mid-Point Peg Orders take part at their pegged prices.
  - citation: BYX 11.23(e)
    title: Queuing orders during a halt
    sentences:
      - number: 1
        summary: During a halt, suspension or pause, orders queue for the Re-Opening, unless the halt follows a Level 3 Market Decline.
  - citation: BYX 11.23(e)(1)
    title: How the Re-Opening works
    sentences:
      - number: 1
        summary: The Re-Opening works as the Opening does, but for the exceptions listed.
  - citation: BYX 11.23(e)(1)(A)
    title: Which orders take part in the Re-Opening
    sentences:
      - number: 1
        summary: Orders need not be RHO; IOC, FOK, Post Only and Minimum Quantity Orders are cancelled or rejected; other ISOs queue as non-ISOs.
  - citation: BYX 11.23(e)(1)(B)
    title: Re-Opening price in Regular Trading Hours
    sentences:
      - number: 1
        summary: It is the midpoint of the first NBBO after the listing exchange has traded and quoted, or of the NBBO at its first quote if no trade follows within a second.
  - citation: BYX 11.23(e)(1)(C)
    title: Re-Opening price outside Regular Trading Hours
    sentences:
      - number: 1
        summary: It is the NBBO midpoint one second after the first NBBO (Tape A) or the listing exchange's first two-sided quote (Tapes B and C).
        addedBy: reopening-outside-regular-hours
  - citation: BYX 11.23(e)(2)
    title: Re-Opening at the Exchange's discretion
    sentences:
      - number: 1
        summary: While the conditions for a Re-Opening price are unmet, the Exchange may choose to open the security.
      - number: 2
        summary: Orders are then handled as in paragraph (d).
  - citation: BYX 11.23(e)(3)
    title: Automatic re-opening of NYSE-listed securities
    sentences:
      - number: 1
        summary: Outside Regular Trading Hours, an NYSE-listed security re-opens under (d) one second after the first NBBO that follows the resumption.
        deletedBy: reopening-outside-regular-hours
