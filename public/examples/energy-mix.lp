\ @name "Energy mix"
\ A region's power stations: the megawatts to build of each kind, and how many of them run in
\ four parts of the year. Cost and CO₂ are for one year. The figures are illustrative.
\ @unit Cost "M€"
\ @objective CO2 "CO₂"
\ @unit CO2 "kt"
\ @unit Land "km²"
Minimize multi-objectives
 Cost:
   0.135 wind_MW + 0.052 solar_MW + 0.26 biomass_MW + 0.78 nuclear_MW + 0.075 gas_MW
   + 0.11 coal_MW + 0.0964 biomass_winter_day + 0.1445 biomass_winter_night
   + 0.1445 biomass_summer_day + 0.0964 biomass_summer_night + 0.021 nuclear_winter_day
   + 0.0315 nuclear_winter_night + 0.0315 nuclear_summer_day + 0.021 nuclear_summer_night
   + 0.1261 gas_winter_day + 0.1892 gas_winter_night + 0.1892 gas_summer_day
   + 0.1261 gas_summer_night + 0.0631 coal_winter_day + 0.0946 coal_winter_night
   + 0.0946 coal_summer_day + 0.0631 coal_summer_night
 CO2:
   0.07 biomass_winter_day + 0.105 biomass_winter_night + 0.105 biomass_summer_day
   + 0.07 biomass_summer_night + 0.666 gas_winter_day + 0.999 gas_winter_night
   + 0.999 gas_summer_day + 0.666 gas_summer_night + 1.577 coal_winter_day
   + 2.365 coal_winter_night + 2.365 coal_summer_day + 1.577 coal_summer_night
 Land:
   0.09 wind_MW + 0.022 solar_MW + 0.9 biomass_MW + 0.002 nuclear_MW + 0.001 gas_MW
   + 0.012 coal_MW
Subject To
 demand_winter_day: 0.38 wind_MW + 0.1 solar_MW + biomass_winter_day + nuclear_winter_day
   + gas_winter_day + coal_winter_day >= 900
 demand_winter_night: 0.34 wind_MW + biomass_winter_night + nuclear_winter_night
   + gas_winter_night + coal_winter_night >= 700
 demand_summer_day: 0.2 wind_MW + 0.4 solar_MW + biomass_summer_day + nuclear_summer_day
   + gas_summer_day + coal_summer_day >= 720
 demand_summer_night: 0.22 wind_MW + biomass_summer_night + nuclear_summer_night
   + gas_summer_night + coal_summer_night >= 480
 still_evening: 0.08 wind_MW + biomass_MW + nuclear_MW + gas_MW + coal_MW >= 950
 biomass_runs_winter_day: biomass_winter_day - biomass_MW <= 0
 biomass_runs_winter_night: biomass_winter_night - biomass_MW <= 0
 biomass_runs_summer_day: biomass_summer_day - biomass_MW <= 0
 biomass_runs_summer_night: biomass_summer_night - biomass_MW <= 0
 nuclear_runs_winter_day: nuclear_winter_day - nuclear_MW <= 0
 nuclear_runs_winter_night: nuclear_winter_night - nuclear_MW <= 0
 nuclear_runs_summer_day: nuclear_summer_day - nuclear_MW <= 0
 nuclear_runs_summer_night: nuclear_summer_night - nuclear_MW <= 0
 gas_runs_winter_day: gas_winter_day - gas_MW <= 0
 gas_runs_winter_night: gas_winter_night - gas_MW <= 0
 gas_runs_summer_day: gas_summer_day - gas_MW <= 0
 gas_runs_summer_night: gas_summer_night - gas_MW <= 0
 coal_runs_winter_day: coal_winter_day - coal_MW <= 0
 coal_runs_winter_night: coal_winter_night - coal_MW <= 0
 coal_runs_summer_day: coal_summer_day - coal_MW <= 0
 coal_runs_summer_night: coal_summer_night - coal_MW <= 0
Bounds
 wind_MW <= 1500
 solar_MW <= 1400
 biomass_MW <= 120
 nuclear_MW <= 350
 gas_MW <= 700
 coal_MW <= 400
End
