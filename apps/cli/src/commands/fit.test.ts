import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { hydrofront, SI_CASE, useSandbox } from '../testing/sandbox.js';

useSandbox();
beforeEach(() => writeFileSync('data.csv', 'time [min],crack_radius [ft]\n1,60\n2,80\n'));

const FIT = ['fit', 'job.yaml', '--data', 'data.csv', '--out', 'fitted', '--free'];
const SAMPLE = new URL('../../../../test-fixtures/formats/fit.json', import.meta.url);

test("finds a plugin's option, and writes fit.json as the sample has it", async () => {
  writeFileSync(
    'law.mjs',
    `export default { name: 'tougher', resistance: ({ toughness }, { by }) => by * toughness };`,
  );
  const job = (by: number) =>
    `${SI_CASE}numerics: { tolerance: 1e-2 }\nmodel: { crackFront: { type: tougher, by: ${by} } }\n`;
  writeFileSync('job.yaml', job(8));
  await hydrofront(
    'run',
    'job.yaml',
    '--plugin',
    'law.mjs',
    '--out',
    'true',
    '--no-figures',
    '--units',
    'field',
  );
  writeFileSync('data.csv', readFileSync('true/history.csv'));
  writeFileSync('job.yaml', job(4));

  const key = 'model.crackFront.by';
  const { code, stdout, stderr } = await hydrofront(
    ...FIT,
    key,
    '--bounds',
    `${key}=1..20`,
    '--plugin',
    'law.mjs',
  );
  expect(stderr).toContain('Not fitted, since they hold no result of the model: injection_rate.');
  expect(code).toBe(0);
  expect(stdout).toMatch(/model.crackFront.by +[\d.]+ \(95%: /);
  expect(readFileSync('fitted/fit.svg', 'utf8')).toContain('Data less fit');

  const [report, sample] = ['fitted/fit.json', SAMPLE].map((path) =>
    JSON.parse(readFileSync(path, 'utf8')),
  );
  expect(Math.abs(report.parameters[key].value / 8 - 1)).toBeLessThan(0.01);
  expect(report.formatVersion).toBe(sample.formatVersion);
  expect(Object.keys(report)).toEqual(Object.keys(sample));
  expect(Object.keys(report.parameters[key])).toEqual(
    Object.keys(sample.parameters['rock.confiningStress']),
  );
  expect(Object.keys(report.residuals.well_pressure)).toEqual(
    Object.keys(sample.residuals.well_pressure),
  );
}, 120_000);

test.each([
  [['rock.toughnes'], 'Did you mean'],
  [['rock.leakOffCoefficient'], 'does not give rock.leakOffCoefficient'],
  [['time.end'], 'setting of the solver'],
  [['rock.toughness', 'rock.toughness'], 'freed twice'],
  [['rock.toughness', 'fluid.viscosity'], 'more values than there are free inputs'],
  [['fluid.viscosity', '--bounds', 'fluid.viscosity=1 cP..2 cP'], 'outside its bounds'],
  [['fluid.viscosity', '--bounds', 'fluid.viscosity=1 m..'], 'a unit like Pa*s'],
  [['fluid.viscosity', '--bounds', 'fluid.viscosity=1'], 'Cannot read the bounds'],
  [['rock.toughness', '--bounds', 'fluid.viscosity=1 cP..'], 'is not free'],
  [['rock.toughness', '--data', 'missing.csv'], 'Cannot use the data in missing.csv'],
  [['rock.toughness', '--data', 'job.yaml'], 'Cannot use the data in job.yaml'],
])('refuses --free %j', async (args, message) => {
  const { code, stderr } = await hydrofront(...FIT, ...args);
  expect(stderr).toContain(message);
  expect(code).toBe(2);
  expect(existsSync('fitted/fit.json')).toBe(false);
});
