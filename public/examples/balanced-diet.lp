\ @name "Balanced diet"
\ Portions of 100 g for one day: cheap, light on the climate and rich in protein, as far as
\ those go together. The figures are illustrative.
\ @unit Cost "€"
\ @objective CO2 "CO₂"
\ @unit CO2 "kg"
\ @unit Protein "g"
Minimize multi-objectives
 Cost:
   0.18 oats + 0.25 bread + 0.14 rice + 0.12 potatoes + 0.32 lentils + 0.85 tofu + 1.4 nuts
   + 0.11 milk + 0.55 eggs + 1.1 cheese + 0.75 chicken + 1.3 sardines + 0.2 cabbage + 0.3 oil
 CO2:
   0.16 oats + 0.12 bread + 0.4 rice + 0.04 potatoes + 0.11 lentils + 0.2 tofu + 0.05 nuts
   + 0.19 milk + 0.42 eggs + 1.6 cheese + 0.8 chicken + 0.35 sardines + 0.05 cabbage + 0.37 oil
 Protein: Weight=-1
   13 oats + 9 bread + 7 rice + 2 potatoes + 25 lentils + 15 tofu + 18 nuts + 3.3 milk
   + 12.5 eggs + 25 cheese + 23 chicken + 25 sardines + 1.5 cabbage
Subject To
 energy_kcal: 380 oats + 250 bread + 360 rice + 77 potatoes + 350 lentils + 140 tofu + 620 nuts
   + 62 milk + 145 eggs + 400 cheese + 120 chicken + 210 sardines + 28 cabbage + 890 oil
   >= 2200
 most_kcal: 380 oats + 250 bread + 360 rice + 77 potatoes + 350 lentils + 140 tofu + 620 nuts
   + 62 milk + 145 eggs + 400 cheese + 120 chicken + 210 sardines + 28 cabbage + 890 oil
   <= 2500
 fat_g: 7 oats + 3 bread + 0.6 rice + lentils + 8 tofu + 55 nuts + 3.4 milk + 10 eggs
   + 33 cheese + 2.5 chicken + 11 sardines + 100 oil >= 60
 fibre_g: 10 oats + 6 bread + 1.3 rice + 2.2 potatoes + 11 lentils + tofu + 8 nuts
   + 2.6 cabbage >= 30
 calcium_mg: 52 oats + 110 bread + 10 rice + 12 potatoes + 50 lentils + 350 tofu + 160 nuts
   + 120 milk + 55 eggs + 720 cheese + 10 chicken + 380 sardines + 45 cabbage >= 1000
 vitamin_c_mg: 12 potatoes + 4 lentils + 40 cabbage >= 90
Bounds
 oats <= 1.5
 bread <= 3
 rice <= 2
 potatoes <= 6
 lentils <= 1
 tofu <= 3
 nuts <= 0.8
 milk <= 6
 eggs <= 1.5
 cheese <= 0.8
 chicken <= 2.5
 sardines <= 1.2
 cabbage <= 4
 oil <= 0.4
End
