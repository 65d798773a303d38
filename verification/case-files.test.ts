import { parseCase } from '@hydrofront/io';
import { simulate } from '@hydrofront/solver';
import { expect, it } from 'vitest';

const PSI = 6894.757293168361;
const BARREL = 0.158987294928;

const si = `
geometry: radial
rock:
  youngsModulus: 30 GPa
  poissonRatio: 0.25
  toughness: 1 MPa*m^0.5
  confiningStress: 5 MPa
  leakOffCoefficient: 1e-5 m/s^0.5
fluid: { viscosity: 0.1 Pa*s }
injection: { rate: 0.01 m^3/s }
time: { end: 120 s }`;

const oilfield = `
geometry: radial
rock:
  youngsModulus: ${30e9 / PSI} psi
  poissonRatio: 0.25
  toughness: ${1e6 / PSI / Math.sqrt(0.0254)} psi*in^0.5
  confiningStress: ${5e6 / PSI} psi
  leakOffCoefficient: ${(1e-5 * Math.sqrt(60)) / 0.3048} ft/min^0.5
fluid: { viscosity: 100 cP }
injection: { rate: ${0.6 / BARREL} bpm }
time: { end: 2 min }`;

it('gives the same result in oilfield units', async () => {
  const [first, second] = await Promise.all(
    [si, oilfield].map(async (text) => (await simulate(parseCase(text))).history.at(-1)!),
  );
  for (const key of ['crackRadius', 'wellPressure', 'leakedVolume'] as const) {
    expect(second[key] / first[key]).toBeCloseTo(1, 7);
  }
});

it('spends no more on each of 2,000 outputs than on each of 200', async () => {
  const perOutput = async (count: number) => {
    const outputs = Array.from({ length: count }, (_, i) => (120 * (i + 1)) / count);
    const { counts, profiles } = await simulate({ ...parseCase(si), time: { end: 120, outputs } });
    expect(profiles).toHaveLength(count);
    return counts.iterations / count;
  };
  expect(await perOutput(2000)).toBeLessThanOrEqual(await perOutput(200));
});
