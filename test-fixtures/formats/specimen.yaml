title: Fracture in a 150 mm cylinder
geometry: radial

rock:
  youngsModulus: 3.3 GPa
  poissonRatio: 0.4
  toughness: 1.2 MPa*m^0.5
  confiningStress: 2 MPa
  specimen: { type: cylinder, radius: 75 mm, height: 150 mm }

fluid:
  viscosity: 10 Pa*s

injection:
  rate: 0.5 mL/min
  wellRadius: 2 mm

initial:
  crackRadius: 8 mm
  fluidRadius: 8 mm
  netPressure: 6 MPa

time:
  end: 3 min
  outputs: [30 s]

numerics:
  tolerance: 3e-2
