import { HeadContent, PageTitle } from 'prehead'
import { useState, type ReactNode } from 'react'

const BILL = 96

export function SplitTheBill(): ReactNode {
  const [diners, setDiners] = useState(2)
  return (
    <article className="prose">
      <PageTitle>Split the bill {diners} ways</PageTitle>
      <HeadContent>
        <meta name="description" content="Work out each share of dinner before the coffee comes." />
      </HeadContent>
      <h1>Split the bill</h1>
      <p className="lead">Dinner came to £{BILL}. Pull up a chair, and watch the tab’s title.</p>
      <div className="counter">
        <button
          className="button"
          aria-label="One diner fewer"
          disabled={diners === 2}
          onClick={() => setDiners(diners - 1)}
        >
          −
        </button>
        <output>
          {diners} diners, £{(BILL / diners).toFixed(2)} each
        </output>
        <button
          className="button"
          aria-label="One diner more"
          onClick={() => setDiners(diners + 1)}
        >
          +
        </button>
      </div>
    </article>
  )
}
