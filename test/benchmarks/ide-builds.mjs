// Times builds as a user meets them: in Chromium, from the key until the Build Console shows the outcome.
import { withIde } from './ide-session.mjs';
import { cobstudio } from './measure.mjs';

/** Opens `source` of `project`, and gives the median of each kind of build. The edit adds a digit to `line`. */
export function timeBuildsInIde({ project, source, line, settings, repeats }) {
  return withIde([cobstudio, 'ide', project, '--port', '0', '--no-open'], settings, async ({ page }) => {
    await page.getByRole('button', { name: 'Yes, I trust' }).click();
    await page.locator('.theia-preload').waitFor({ state: 'detached' });
    await openAt(page, source, line);
    // The first build fills the worker's memory.
    await timeBuild(page);

    const medianOf = async (compilations, prepare) => {
      const times = [];
      for (let run = 0; run < repeats; run++) {
        await page.locator('[id="cobol-build.clear"]:visible').click();
        await outcomeOn(page).waitFor({ state: 'detached' });
        await page.locator('.theia-editor:visible .view-line', { hasText: line }).click();
        await prepare();
        const { milliseconds, outcome } = await timeBuild(page);
        if (!outcome.includes(`Compiled: ${compilations}.`) || !outcome.includes('succeeded')) throw new Error(outcome);
        times.push(milliseconds);
      }
      return Math.round(times.sort((one, other) => one - other)[repeats >> 1]);
    };
    const nothingToDo = await medianOf(0, () => undefined);
    const oneEdited = await medianOf(1, async () => {
      for (const key of ['End', 'ArrowLeft', '1', 'Escape']) await page.keyboard.press(key);
    });
    return { nothingToDo, oneEdited };
  });
}

const outcomeOn = page => page.locator('#cobol-build .theia-TreeNode', { hasText: 'Compiled:' });

async function openAt(page, source, line) {
  await page.keyboard.press('ControlOrMeta+P');
  await page.locator('.quick-input-widget input').fill(source);
  await page.locator('.quick-input-list-row', { hasText: source }).first().click();
  await page.locator('.theia-editor:visible .view-line', { hasText: line }).click();
  await page.locator('#outline-view .theia-TreeNode').first().waitFor();
}

async function timeBuild(page) {
  const start = performance.now();
  await page.keyboard.press('ControlOrMeta+Shift+B');
  // A locator would look ever less often, and add up to half a second.
  const found = await page.waitForFunction(
    "[...document.querySelectorAll('#cobol-build .theia-TreeNode')].map(row => row.textContent).find(text => text.includes('Compiled:'))",
  );
  return { milliseconds: performance.now() - start, outcome: await found.jsonValue() };
}
