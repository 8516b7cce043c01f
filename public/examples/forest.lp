\ @name "Timber or old forest"
\ Hectares of six stands to keep, or to fell in one of five decades. Each decade's harvest, in
\ cubic metres, must meet a contract and fit the sawmill. Revenue is discounted; old forest is
\ the mean area over 100 years of age. The figures are illustrative.
\ @unit Revenue "k€"
\ @objective Old_forest "Old forest"
\ @unit Old_forest "ha"
Maximize multi-objectives
 Revenue:
   19.7 ridge_cut1 + 15 ridge_cut2 + 11.4 ridge_cut3 + 8.6 ridge_cut4 + 6.5 ridge_cut5
   + 36.4 brook_cut1 + 28.3 brook_cut2 + 21.7 brook_cut3 + 16.6 brook_cut4 + 12.6 brook_cut5
   + 20.6 north_cut1 + 16.6 north_cut2 + 13 north_cut3 + 10.1 north_cut4 + 7.8 north_cut5
   + 6.8 moor_cut1 + 5.7 moor_cut2 + 4.6 moor_cut3 + 3.6 moor_cut4 + 2.8 moor_cut5
   + 16.7 mill_cut1 + 15.6 mill_cut2 + 13.5 mill_cut3 + 11.2 mill_cut4 + 9 mill_cut5
   + 5.1 gate_cut3 + 5.4 gate_cut4 + 5.1 gate_cut5
 Old_forest:
   ridge_kept + 0.2 ridge_cut2 + 0.4 ridge_cut3 + 0.6 ridge_cut4 + 0.8 ridge_cut5 + brook_kept
   + 0.2 brook_cut2 + 0.4 brook_cut3 + 0.6 brook_cut4 + 0.8 brook_cut5 + 0.8 north_kept
   + 0.2 north_cut3 + 0.4 north_cut4 + 0.6 north_cut5 + 0.6 moor_kept + 0.2 moor_cut4
   + 0.4 moor_cut5 + 0.2 mill_kept
Subject To
 ridge_hectares: ridge_kept + ridge_cut1 + ridge_cut2 + ridge_cut3 + ridge_cut4 + ridge_cut5
   = 180
 brook_hectares: brook_kept + brook_cut1 + brook_cut2 + brook_cut3 + brook_cut4 + brook_cut5
   = 120
 north_hectares: north_kept + north_cut1 + north_cut2 + north_cut3 + north_cut4 + north_cut5
   = 260
 moor_hectares: moor_kept + moor_cut1 + moor_cut2 + moor_cut3 + moor_cut4 + moor_cut5 = 200
 mill_hectares: mill_kept + mill_cut1 + mill_cut2 + mill_cut3 + mill_cut4 + mill_cut5 = 240
 gate_hectares: gate_kept + gate_cut3 + gate_cut4 + gate_cut5 = 160
 sawmill1: 482 ridge_cut1 + 654 brook_cut1 + 471 north_cut1 + 267 moor_cut1 + 350 mill_cut1
   <= 150000
 sawmill2: 489 ridge_cut2 + 676 brook_cut2 + 502 north_cut2 + 293 moor_cut2 + 430 mill_cut2
   <= 150000
 sawmill3: 494 ridge_cut3 + 692 brook_cut3 + 525 north_cut3 + 312 moor_cut3 + 492 mill_cut3
   + 235 gate_cut3 <= 150000
 sawmill4: 498 ridge_cut4 + 705 brook_cut4 + 542 north_cut4 + 327 moor_cut4 + 540 mill_cut4
   + 320 gate_cut4 <= 150000
 sawmill5: 501 ridge_cut5 + 714 brook_cut5 + 555 north_cut5 + 338 moor_cut5 + 576 mill_cut5
   + 393 gate_cut5 <= 150000
 contract1: 482 ridge_cut1 + 654 brook_cut1 + 471 north_cut1 + 267 moor_cut1 + 350 mill_cut1
   >= 25000
 contract2: 489 ridge_cut2 + 676 brook_cut2 + 502 north_cut2 + 293 moor_cut2 + 430 mill_cut2
   >= 25000
 contract3: 494 ridge_cut3 + 692 brook_cut3 + 525 north_cut3 + 312 moor_cut3 + 492 mill_cut3
   + 235 gate_cut3 >= 25000
 contract4: 498 ridge_cut4 + 705 brook_cut4 + 542 north_cut4 + 327 moor_cut4 + 540 mill_cut4
   + 320 gate_cut4 >= 25000
 contract5: 501 ridge_cut5 + 714 brook_cut5 + 555 north_cut5 + 338 moor_cut5 + 576 mill_cut5
   + 393 gate_cut5 >= 25000
End
