\ @name "Rush order"
\ The workshop has promised 60 pieces this week, and cannot make them.
Maximize
 profit: 50 tables + 45 chairs
Subject To
 upholstery: tables + 4 chairs <= 144
 finishing: 2 tables + 3 chairs <= 128
 timber: 3 tables + 2 chairs <= 137
 showroom: tables - chairs <= 29
 order: tables + chairs >= 60
End
