title: Trial job
geometry: radial
rock: { youngsModulus: 30 GPa, poissonRatio: 0.25, toughness: 1 MPa*m^0.5, confiningStress: 20 MPa }
fluid: { viscosity: 10 cP }
injection: { rate: 5 bpm }
model: { lag: false }
time: { end: 10 min }
