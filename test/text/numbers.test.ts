import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  formatAmount,
  formatExact,
  formatForTyping,
  formatNumber,
  readTyped,
} from '../../src/text/numbers.ts';

describe('numbers on the page', () => {
  it.each([
    [615.034, '615'],
    [1234567.8, '1,234,568'],
    [-0.014523, '−0.01452'],
    [4.04e-5, '4.04·10⁻⁵'],
    [-0, '0'],
    [-Infinity, '−∞'],
    [NaN, '–'],
  ])('shows %d as %s', (value, text) => expect(formatNumber(value)).toBe(text));

  it('puts a currency before the number and other units after it', () => {
    expect([formatAmount(-5, '€'), formatAmount(5, 'kg')]).toEqual(['−€5', '5\u00a0kg']);
    expect([formatAmount(84.5, '€'), formatAmount(84.5, 'kg')]).toEqual(['€84.50', '84.5\u00a0kg']);
  });

  it('keeps every digit of an exact total', () => {
    expect(formatExact('-18446744073709551617.12345')).toBe('−18,446,744,073,709,551,617.12345');
  });

  it('reads back whatever it puts in a field', () => {
    const readsBack = fc.property(
      fc.double({ noNaN: true }),
      (value) => readTyped(formatForTyping(value)) === value,
    );
    fc.assert(readsBack, { seed: 1 });
  });

  it('takes a decimal comma, unless it could separate thousands', () => {
    expect(['1,5', '0,125', '1,500', 'ten'].map(readTyped)).toEqual([1.5, 0.125, NaN, NaN]);
  });

  it('takes grouped thousands and a currency sign where they leave no doubt', () => {
    const typed = ['1,000,000', '1,234.5', '230 000', '−€7.50', '1 234,567', '€'];
    expect(typed.map(readTyped)).toEqual([1e6, 1234.5, 230_000, -7.5, NaN, NaN]);
  });
});
