import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toCsv } from '../src/csv.js';

test('FR-001: each order is a row', () => {
  assert.equal(toCsv([{ customer: 'Corner Shop', total: 12 }]), 'customer,total\nCorner Shop,12');
});

test('FR-002: a comma stays in its cell', () => {
  assert.equal(toCsv([{ customer: 'Tea, Ltd', total: 3 }]), 'customer,total\n"Tea, Ltd",3');
});
