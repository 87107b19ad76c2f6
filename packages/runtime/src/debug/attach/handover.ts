/** How the bundle that waited for the debugger passes its connection to the debugger's runtime, which is another bundle. */
import type { Channel } from '../channel';
import type { AgentSettings } from '../messages';

interface Handover {
  readonly settings: AgentSettings;
  readonly channel: Channel;
}

const PLACE = Symbol.for('cobol-studio.attached');
const shared = globalThis as { [PLACE]?: Handover };

export const handover = {
  give: (given: Handover): void => void (shared[PLACE] = given),
  take: (): Handover | undefined => shared[PLACE],
};
