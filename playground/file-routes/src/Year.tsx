import type { ReactElement } from 'react'

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

export function Year({
  label,
  months,
}: {
  label: 'Sow' | 'Harvest'
  months: number[]
}): ReactElement {
  return (
    <p className={`year ${label.toLowerCase()}`}>
      <b>{label}</b>
      {months.map((month) => (
        <span key={month} style={{ gridColumn: month + 1 }}>
          {MONTHS[month - 1]}
        </span>
      ))}
    </p>
  )
}
