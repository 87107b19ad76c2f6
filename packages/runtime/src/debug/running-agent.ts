/** The one agent of this process. An adapter that launches a program leaves the settings beside it. */
import { readFileSync } from 'node:fs';
import { Agent } from './agent';
import { handover } from './attach/handover';
import { Channel } from './channel';
import type { LaunchSettings } from './messages';
import { attachDebugger } from './probe';

function agentOfLaunch(): Agent {
  const settings = JSON.parse(readFileSync(`${process.argv[1]}.json`, 'utf8')) as LaunchSettings;
  const { workerPath, port, secret } = settings;
  return new Agent(settings, new Channel(workerPath, { port, secret }));
}

const attached = handover.take();
export const agent = attached ? new Agent(attached.settings, attached.channel) : agentOfLaunch();
attachDebugger(agent);
