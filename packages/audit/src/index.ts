export { createAudit, type Audit, type AuditResult, type FinishOptions } from './audit.ts'
export { auditOption, type AuditOption, type AuditSettings } from './option.ts'
export { rules, type Finding, type RuleId, type Severity } from './rules.ts'
