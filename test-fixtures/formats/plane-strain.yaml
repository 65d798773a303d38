title: Plane-strain fracture with a lag
geometry: plane-strain

rock:
  youngsModulus: 20 GPa
  poissonRatio: 0.25
  toughness: 0.5 MPa*m^0.5
  confiningStress: 2 MPa

fluid:
  viscosity: 200 cP

injection:
  rate: 0.001 m^2/s

time:
  end: 60 s
  outputs: [30 s]

numerics:
  tolerance: 3e-2
