/** The one agent of this process. The adapter leaves its settings beside the built program. */
import { readFileSync } from 'node:fs';
import { Agent } from './agent';
import type { AgentSettings } from './messages';
import { attachDebugger } from './probe';

export const agent = new Agent(JSON.parse(readFileSync(`${process.argv[1]}.json`, 'utf8')) as AgentSettings);
attachDebugger(agent);
