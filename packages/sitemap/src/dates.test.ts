import { expect, test } from 'vitest'
import { parseDate } from './dates.ts'

test.each([
  [new Date('2026-03-04T10:00:00Z'), '2026-03-04T10:00:00Z'],
  ['2026-03-04', '2026-03-04'],
  [' 2026/3/4 ', '2026-03-04'],
  ['2024-02-29', '2024-02-29'],
  ['2026-03-04T10:30Z', '2026-03-04T10:30:00Z'],
  ['2026-03-04 10:30:15', '2026-03-04T10:30:15Z'],
  ['2026-03-04 10:30:15.123456+01', '2026-03-04T10:30:15.123456+01:00'],
  ['2026-03-04 10:30:15 -0530', '2026-03-04T10:30:15-05:30'],
  ['2026-03-04 10:30:15 UTC', '2026-03-04T10:30:15Z'],
  ['Wed, 04 Mar 2026 10:30:15 GMT', '2026-03-04T10:30:15Z'],
  ['March 4, 2026', '2026-03-04'],
  ['25.03.2026', '2026-03-25'],
  ['3/25/2026 12:05 AM', '2026-03-25T00:05:00Z'],
])('reads %s', (input, expected) => expect(parseDate(input)).toBe(expected))

test.each([
  ['03/04/2026', 'ambiguous'],
  ['2026-01', 'no day'],
  ['2026-02-29', 'not a date'],
  ['2026-04-31', 'not a date'],
  ['0000-00-00 00:00:00', 'not a date'],
  ['2026-03-04T25:00:00Z', 'not a date'],
  ['2026-03-04T10:00:00+15:00', 'not a date'],
  ['yesterday', 'not a date'],
  [1772618400, 'not a date'],
  [new Date(NaN), 'not a date'],
])('refuses %s', (input, problem) => expect(parseDate(input).problem).toContain(problem))
