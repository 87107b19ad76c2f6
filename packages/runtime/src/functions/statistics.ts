/** The functions of any number of arguments. */
import { Decimal, nationalSpace } from '@cobol-studio/data-types';
import { SPACE } from '../text/move';
import { compareNational } from '../text/national';
import { fromReal, toReal } from './approximation';
import {
  bytesOf,
  type FunctionContext,
  type Intrinsic,
  type Intrinsics,
  numberOf,
  quotient,
  type Value,
  ZERO,
} from './intrinsic';

const GREATEST = 1;
const LEAST = -1;

function ofSeries(compute: (series: Decimal[]) => Decimal): Intrinsic {
  return args => (args.length === 0 ? ZERO : compute(args.map(numberOf)));
}

function compareValues(left: Value, right: Value, context: FunctionContext): number {
  const { collatingSequence, national } = context;
  if (left instanceof Decimal && right instanceof Decimal) return left.compare(right);
  const [one, other] = [bytesOf(left), bytesOf(right)];
  if (national) {
    const space = nationalSpace(national, context.padsWithFullWidthSpace);
    return compareNational(one, 0, one.length, other, 0, other.length, false, national, space);
  }
  const weigh = (byte = SPACE) => collatingSequence?.[byte] ?? byte;
  for (let index = 0; index < Math.max(one.length, other.length); index++) {
    const order = weigh(one.at(index)) - weigh(other.at(index));
    if (order !== 0) return order;
  }
  return 0;
}

/** Of equal values, the first. */
function positionOfExtreme(args: Value[], direction: number, context: FunctionContext): number {
  let best = 0;
  for (let position = 1; position < args.length; position++) {
    if (compareValues(args[position], args[best], context) * direction > 0) best = position;
  }
  return best;
}

function extreme(args: Value[], direction: number, context: FunctionContext): Value {
  return args[positionOfExtreme(args, direction, context)] ?? ZERO;
}

function bounds(series: Decimal[]): { least: Decimal; greatest: Decimal } {
  return {
    least: series.reduce((best, value) => (value.compare(best) < 0 ? value : best)),
    greatest: series.reduce((best, value) => (value.compare(best) > 0 ? value : best)),
  };
}

function sum(series: Decimal[]): Decimal {
  return series.reduce((total, value) => total.add(value));
}

function mean(series: Decimal[]): Decimal {
  return quotient(sum(series), Decimal.of(series.length));
}

function median(series: Decimal[]): Decimal {
  const sorted = series.toSorted((left, right) => left.compare(right));
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

function range(series: Decimal[]): Decimal {
  const { least, greatest } = bounds(series);
  return greatest.subtract(least);
}

/** In the form that needs only one division: (n Σx² - (Σx)²) / n². */
function variance(series: Decimal[]): Decimal {
  const count = Decimal.of(series.length);
  const total = sum(series);
  const sumOfSquares = sum(series.map(value => value.multiply(value)));
  return quotient(count.multiply(sumOfSquares).subtract(total.multiply(total)), count.multiply(count));
}

export const statisticalFunctions: Intrinsics = {
  MAX: (args, context) => extreme(args, GREATEST, context),
  MIN: (args, context) => extreme(args, LEAST, context),
  'ORD-MAX': (args, context) => Decimal.of(positionOfExtreme(args, GREATEST, context) + 1),
  'ORD-MIN': (args, context) => Decimal.of(positionOfExtreme(args, LEAST, context) + 1),
  SUM: ofSeries(sum),
  MEAN: ofSeries(mean),
  MEDIAN: ofSeries(median),
  MIDRANGE: ofSeries(series => mean(Object.values(bounds(series)))),
  RANGE: ofSeries(range),
  VARIANCE: ofSeries(variance),
  'STANDARD-DEVIATION': ofSeries(series => fromReal(toReal(variance(series)).sqrt()) ?? ZERO),
};
