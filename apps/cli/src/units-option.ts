import { Option } from 'commander';

export function unitsOption(applyTo: string): Option {
  return new Option('--units <system>', `the units of ${applyTo}`)
    .choices(['si', 'field'])
    .default('si');
}
