// Times the reading and checking of long pump files: pnpm bench pump-files
import { parseCaseWithFiles } from '@hydrofront/io';
import { checkProblem } from '@hydrofront/solver';

const CASE = `geometry: radial
rock: { planeStrainModulus: 30 GPa, toughness: 1 MPa*m^0.5, confiningStress: 30 MPa }
fluid: { viscosity: 5 cP }
injection: { file: pump.csv }
time: { end: 300 h }`;

for (const rows of [250_000, 500_000, 1_000_000]) {
  const lines = Array.from(
    { length: rows },
    (_, row) => `${row},${5000 + (row % 97)},${(5 + Math.sin(row)).toFixed(4)}`,
  );
  const bytes = new TextEncoder().encode(`time [s],pressure [psi],rate [bpm]\n${lines.join('\n')}`);
  // Processor time, which other work on the machine does not lengthen.
  const start = process.cpuUsage();
  const problem = await parseCaseWithFiles(CASE, () => Promise.resolve(bytes));
  const read = process.cpuUsage(start).user / 1e6;
  checkProblem(problem);
  const check = process.cpuUsage(start).user / 1e6 - read;
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(
    `${rows} rows: read in ${read.toFixed(2)} s, checked in ${check.toFixed(2)} s, peak ${peak} MB`,
  );
}
