"use strict";
const MILLISECONDS_PER_RUN = 4000;

for (const figure of document.querySelectorAll("figure.moving")) {
  const frames = figure.querySelectorAll(".frame");
  const button = figure.querySelector("button");
  const slider = figure.querySelector("input");
  const start = Number(slider.defaultValue);
  const rocks = figure.dataset.course === "SWING";
  let shown = start;
  let step = 1;
  let timer = null;

  const show = (index) => {
    frames[shown].setAttribute("display", "none");
    frames[index].setAttribute("display", "inline");
    shown = index;
    slider.value = index;
    figure.querySelector("output").textContent = frames[index].dataset.caption;
  };
  const advance = () => {
    if (rocks && frames[shown + step] === undefined) step = -step;
    show((shown + step) % frames.length);
  };
  const play = (on) => {
    clearInterval(timer);
    timer = on ? setInterval(advance, MILLISECONDS_PER_RUN / frames.length) : null;
    button.textContent = on ? "Pause" : "Play";
  };

  button.addEventListener("click", () => play(timer === null));
  slider.addEventListener("input", () => {
    play(false);
    show(Number(slider.value));
  });
  // The tables give the start, so paper shows that pose.
  addEventListener("beforeprint", () => {
    play(false);
    show(start);
  });
  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
}
