export const auditErrors = {
  'audit-failed':
    'The audit found problems at or above the severity in `audit.failOn`. Mend them, or tune the rule by id or by route.',
  'audit-input':
    '`prehead audit` was given a folder that does not exist, cannot be read or holds no HTML page.',
  'report-misplaced':
    'The audit report would be deployed with the site, or would replace a file that is not a report. Choose another place for it.',
} as const
