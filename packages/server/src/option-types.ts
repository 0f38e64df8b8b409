import * as v from 'valibot'

export const webUrl = v.pipe(
  v.string(),
  v.check(
    (text) => /^https?:\/\//i.test(text) && URL.canParse(text),
    "Give a URL with its scheme, such as 'https://example.com'.",
  ),
)

export const token = v.pipe(
  v.string(),
  v.trim(),
  v.regex(/^[ -~]+$/, 'Give ASCII text that is not empty.'),
)

export const milliseconds = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(3_600_000))

export function callback<T>(): v.GenericSchema<T> {
  return v.custom<T>((value) => typeof value === 'function', 'Give a function.')
}
