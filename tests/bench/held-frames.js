/** Run in the page, it lets the benchmark say when a frame is drawn, until `releaseFrames`. */
export function holdFrames() {
  const waiting = [];
  const request = window.requestAnimationFrame;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.drawFrame = () =>
    new Promise((resolve) =>
      request((time) => resolve(waiting.splice(0).forEach((callback) => callback(time)))),
    );
  window.releaseFrames = () => {
    window.requestAnimationFrame = request;
    return window.drawFrame();
  };
}
