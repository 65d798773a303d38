import { valueAt, type Edit } from '../case/draft.js';
import type { Field } from './field-kinds.js';
import { layerFields } from './layer-fields.js';

export interface Section {
  title: string;
  fields: Field[];
}

type Condition = (values: object) => boolean;

/** Longer schedules are edited as YAML. */
const MAX_STAGES_IN_FORM = 8;

const at = (values: object, key: string): unknown => valueAt(values, key.split('.'));
const has =
  (key: string): Condition =>
  (values) =>
    at(values, key) !== undefined;
const lacks =
  (...keys: string[]): Condition =>
  (values) =>
    !keys.some((key) => has(key)(values));
const is =
  (key: string, value: string): Condition =>
  (values) =>
    at(values, key) === value;
const law = (type: string): Condition => is('model.crackFront.type', type);
const ifGiven: Condition = () => false;
const isElastic = lacks('rock.planeStrainModulus');
const isPlanar = is('geometry', 'planar');
const isPlaneStrain = is('geometry', 'plane-strain');
const mayLag: Condition = (values) => !isPlanar(values);
const hasSpecimen = has('rock.specimen');
const isStaggered = is('numerics.scheme', 'staggered');

function quantity(key: string, label: string, typical: string, when?: Condition): Field {
  return { kind: 'quantity', path: key.split('.'), label, typical, when };
}

function number(
  key: string,
  label: string,
  range?: [number, number, number],
  when?: Condition,
): Field {
  return { kind: 'number', path: key.split('.'), label, range, when };
}

/** The power in the consistency's unit is the flow index. */
function matchConsistency(values: object, flowIndex: unknown): Edit[] {
  const consistency = at(values, 'fluid.consistency');
  if (typeof consistency !== 'string' || typeof flowIndex !== 'number') return [];
  return [[['fluid', 'consistency'], consistency.replace(/s\^[\d.]+/, `s^${flowIndex}`)]];
}

function stages(values: object): Field[] {
  const schedule = at(values, 'injection.schedule');
  if (!Array.isArray(schedule) || schedule.length > MAX_STAGES_IN_FORM) return [];
  return schedule.flatMap((_, index): Field[] => {
    const [path, name] = [['injection', 'schedule', index], `Stage ${index + 1}`];
    return [
      index === 0
        ? { kind: 'text', path: [...path, 'from'], label: `${name} start` }
        : { kind: 'quantity', path: [...path, 'from'], label: `${name} start`, typical: '1 min' },
      { kind: 'quantity', path: [...path, 'rate'], label: `${name} rate`, typical: '1 bpm' },
    ];
  });
}

const ROCK: Field[] = [
  quantity('rock.youngsModulus', "Young's modulus", '30 GPa', isElastic),
  number(
    'rock.poissonRatio',
    "Poisson's ratio",
    [0, 0.5, 0.01],
    (values) => isElastic(values) || hasSpecimen(values),
  ),
  quantity(
    'rock.planeStrainModulus',
    'Plane-strain modulus',
    '30 GPa',
    lacks('rock.youngsModulus', 'rock.poissonRatio'),
  ),
  quantity('rock.toughness', 'Toughness', '1 MPa*m^0.5'),
  quantity('rock.confiningStress', 'Confining stress', '1 MPa'),
  quantity('rock.leakOffCoefficient', 'Leak-off coefficient', '1e-5 m/s^0.5'),
  quantity('rock.specimen.radius', 'Specimen radius', '75 mm', hasSpecimen),
  quantity('rock.specimen.height', 'Specimen height', '150 mm', hasSpecimen),
];

const FLUID: Field[] = [
  quantity('fluid.viscosity', 'Viscosity', '100 cP', lacks('fluid.consistency', 'fluid.flowIndex')),
  quantity('fluid.consistency', 'Consistency', '2 Pa*s^0.6', has('fluid.flowIndex')),
  {
    ...number('fluid.flowIndex', 'Flow index', [0.2, 1.5, 0.05], has('fluid.consistency')),
    alongside: matchConsistency,
  },
  { kind: 'text', path: ['fluid', 'density'], label: 'Density' },
];

const WELL: Field[] = [
  quantity('injection.rate', 'Rate', '10 bpm', lacks('injection.schedule', 'injection.file')),
  quantity('injection.rampTime', 'Ramp time', '1 s', ifGiven),
  quantity(
    'injection.source.width',
    'Source width',
    '4 mm',
    is('injection.source.type', 'gaussian'),
  ),
  quantity('injection.wellRadius', 'Well radius', '10 mm', lacks('injection.source.width')),
  quantity('injection.wellboreStorage', 'Wellbore storage', '0.1 mL/MPa', mayLag),
];

const NOTCH: Field[] = [
  quantity('initial.crackRadius', 'Crack radius', '20 mm'),
  quantity('initial.fluidRadius', 'Fluid radius', '10 mm'),
  quantity('initial.netPressure', 'Net pressure', '1 MPa'),
];

const MODEL: Field[] = [
  { kind: 'flag', path: ['model', 'lag'], label: 'Fluid lag', when: mayLag },
  quantity('model.lagPressure', 'Pressure in the lag', '0.1 MPa', ifGiven),
  {
    kind: 'choice',
    path: ['model', 'crackFront', 'type'],
    label: 'Crack-front law',
    options: {
      griffith: ['Griffith', {}],
      viscous: ['Viscous', { viscosity: '2e12 N*s/m^3' }],
      subcritical: ['Subcritical', { referenceSpeed: '1 mm/s', exponent: 20 }],
      'rising-toughness': ['Rising toughness', { increase: '1 MPa*m^0.5', length: '50 mm' }],
    },
  },
  quantity('model.crackFront.viscosity', 'Front viscosity', '2e12 N*s/m^3', law('viscous')),
  quantity('model.crackFront.referenceSpeed', 'Reference speed', '1 mm/s', law('subcritical')),
  number('model.crackFront.exponent', 'Exponent', [1, 200, 1], law('subcritical')),
  quantity(
    'model.crackFront.increase',
    'Toughness increase',
    '1 MPa*m^0.5',
    law('rising-toughness'),
  ),
  quantity('model.crackFront.length', 'Rise length', '50 mm', law('rising-toughness')),
];

const RUN: Field[] = [
  {
    kind: 'quantity',
    path: ['time', 'end'],
    label: 'End time',
    typical: '1 min',
    scales: ['time', 'outputs'],
  },
  { kind: 'list', path: ['time', 'outputs'], label: 'Output times' },
  number(
    'numerics.tolerance',
    'Tolerance',
    undefined,
    (values) => !isPlanar(values) && !isStaggered(values),
  ),
  number(
    'numerics.cellsAcross',
    'Cells across',
    [12, 120, 2],
    (values) => isPlanar(values) && lacks('numerics.cellSize')(values),
  ),
  quantity(
    'numerics.cellSize',
    'Cell size',
    '1 m',
    (values) => isPlanar(values) && lacks('numerics.cellsAcross')(values),
  ),
  number('numerics.elements', 'Elements', undefined, isStaggered),
  quantity('numerics.timeStep', 'Time step', '1 ms', isStaggered),
  { kind: 'text', path: ['title'], label: 'Title' },
];

/** By the last key of a field, what differs in plane strain. */
const IN_PLANE_STRAIN: Record<string, { label?: string; typical?: string } | undefined> = {
  rate: { typical: '0.001 m^2/s' },
  wellboreStorage: { typical: '1e-6 m^2/MPa' },
  wellRadius: { label: 'Well half-width' },
  crackRadius: { label: 'Crack half-length' },
  fluidRadius: { label: 'Fluid half-length' },
};

/** The sections and fields that suit a case. */
export function sectionsFor(values: object): Section[] {
  const suits = ({ path, when }: Field): boolean =>
    !when || when(values) || valueAt(values, path) !== undefined;
  const adapt = (field: Field): Field =>
    isPlaneStrain(values) ? { ...field, ...IN_PLANE_STRAIN[String(field.path.at(-1))] } : field;
  return Object.entries({
    Rock: ROCK,
    Layers: layerFields(values),
    Fluid: FLUID,
    Injection: [...stages(values), ...WELL],
    Notch: NOTCH,
    Model: MODEL,
    Run: RUN,
  })
    .map(([title, fields]) => ({ title, fields: fields.filter(suits).map(adapt) }))
    .filter(({ fields }) => fields.length > 0);
}
