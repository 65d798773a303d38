# A case in format 1. Every later release must still read it.
formatVersion: 1
title: Notched block
geometry: radial
rock:
  youngsModulus: 3.75 GPa
  poissonRatio: 0.25
  toughness: 1 MPa√m
  confiningStress: 10 bar
fluid:
  viscosity: 1000 cP
  density: 1250 kg/m³
injection:
  schedule:
    - { from: 0 s, rate: 0.6 mL/min }
    - { from: 1 min, rate: 1.5 g/min }
  rampTime: 500 ms
  source: { type: gaussian, width: 2 mm, normalize: false }
initial:
  crackRadius: 0.5 in
  fluidRadius: 12 mm
  netPressure: 2 MPa
model:
  lag: true
  sourceGradient: false
  crackFront: { type: viscous, viscosity: 2e12 N*s/m^3 }
numerics:
  tolerance: 0.01
  scheme: newton
time:
  end: 2 min
  outputs: [30 s, 2 min]
