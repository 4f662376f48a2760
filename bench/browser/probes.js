// These run inside the page, so that the time taken to drive the browser is not counted.

/** Notes every main-thread task over 50 ms, which is the shortest that the browser reports. */
export function watchTasks() {
  const durations = [];
  const observer = new PerformanceObserver((list) =>
    durations.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  window.takeLongestTask = () => Math.max(0, ...durations.splice(0));
}

/** From the next input event to the first frame drawn after the text at `selector` has changed, or gone. */
export function timeNextInput({ event, selector }) {
  const read = () => document.querySelector(selector)?.textContent;
  window.timed = new Promise((resolve) => {
    const start = ({ timeStamp }) => {
      const before = read();
      const observer = new MutationObserver(() => {
        if (read() === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    };
    addEventListener(event, start, { once: true, capture: true });
  });
}

/** Scrolls a list a little on each frame, turning at its ends. A frame is blank where its middle has no `row`. */
export async function scrollList({ list, row, frames, pixels }) {
  const scroller = document.querySelector(list);
  if (scroller.scrollHeight <= scroller.clientHeight) throw new Error(`${list} is too short to scroll.`);
  const { x, y, width, height } = scroller.getBoundingClientRect();
  const nextFrame = () => new Promise(requestAnimationFrame);
  const gaps = [];
  let blank = 0;
  let last = await nextFrame();
  while (gaps.length < frames) {
    if (row && !document.elementFromPoint(x + width / 2, y + height / 2).closest(row)) blank++;
    const before = scroller.scrollTop;
    scroller.scrollTop += pixels;
    if (scroller.scrollTop === before) pixels = -pixels;
    const now = await nextFrame();
    gaps.push(now - last);
    last = now;
  }
  return { gaps, blank };
}
