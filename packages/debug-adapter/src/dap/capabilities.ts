import type { DebugProtocol } from '@vscode/debugprotocol';
import { STOP_EVENTS } from '../breakpoints/events';

export const capabilities: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsRestartRequest: true,
  supportsTerminateRequest: true,
  supportTerminateDebuggee: true,

  supportsBreakpointLocationsRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  supportsDataBreakpoints: true,
  supportsExceptionInfoRequest: true,
  exceptionBreakpointFilters: Object.entries(STOP_EVENTS).map(([filter, { label, description, isDefault }]) => ({
    filter,
    label,
    description,
    default: isDefault,
  })),

  supportsStepBack: true,
  supportsGotoTargetsRequest: true,
  supportsDelayedStackTraceLoading: true,

  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsValueFormattingOptions: true,
};
