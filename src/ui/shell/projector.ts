import { useView } from '../../state/view';

/** Call it from a click or a key: a browser gives the full screen to nothing else. Without that, the rest still works. */
export function setProjector(projector: boolean): void {
  useView.setState({ projector });
  if (projector && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  if (!projector && document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** Keeps the style sheets in step, and ends the mode when the user leaves the full screen. */
export function followProjector(): void {
  const show = (): boolean => document.documentElement.toggleAttribute('data-projector', useView.getState().projector);
  show();
  useView.subscribe(show);
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) useView.setState({ projector: false });
  });
}
