import { useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { planarDistance, type Vec2 } from '../physics/vector.ts';
import { isInsidePage } from '../ui/route.ts';
import { steered, TAP_SLACK, wasReleased } from './useDrag.ts';

/** Places and movements are in pixels of the stage. */
export interface Gestures {
  /** One pointer dragged over empty stage. `shifted` is true with Shift held, and for two fingers. */
  slide(movement: Vec2, shifted: boolean): void;
  zoom(factor: number, about: Vec2): void;
  tap(): void;
  /** Offers a press to whatever object lies under it. If one takes it, the pointer drags that instead. */
  grab(place: Vec2): { move(offset: Vec2): void; end(moved: boolean): void } | null;
  /** If given, one pointer draws instead of sliding. A tap is a stroke of one point. */
  draw?(stroke: Vec2[], state: 'drawing' | 'done' | 'cancelled'): void;
}

const middle = ([a, b]: Vec2[]): Vec2 => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

function placeOf(element: Element, event: { clientX: number; clientY: number }): Vec2 {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** The layer under the handles that takes pan, zoom, orbit and drawing. */
export function Backdrop({ gestures }: { gestures: Gestures }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const pointers = useRef(new Map<number, Vec2>());
  /** The path of a lone pointer; null once a second has joined it. */
  const stroke = useRef<Vec2[]>(null);
  const held = useRef<ReturnType<Gestures['grab']>>(null);
  const { zoom } = gestures;

  useEffect(() => {
    const stage = element.current?.parentElement;
    const onWheel = (event: WheelEvent): void => {
      // Inside another page, a plain wheel is that page's to scroll with.
      if (!stage || (isInsidePage() && !event.ctrlKey && !event.metaKey)) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      // A touchpad's pinch arrives as small steps with Ctrl.
      const gain = event.ctrlKey && Math.abs(pixels) < 30 ? 0.01 : 0.0018;
      zoom(Math.exp(-Math.max(-0.5, Math.min(0.5, pixels * gain))), placeOf(stage, event));
    };
    stage?.addEventListener('wheel', onWheel, { passive: false });
    return () => stage?.removeEventListener('wheel', onWheel);
  }, [zoom]);

  function down(event: PointerEvent<HTMLDivElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const place = placeOf(event.currentTarget, event);
    pointers.current.set(event.pointerId, place);
    if (stroke.current) gestures.draw?.([], 'cancelled');
    held.current?.end(true);
    stroke.current = pointers.current.size === 1 ? [place] : null;
    held.current = stroke.current && !gestures.draw ? gestures.grab(place) : null;
  }

  function up(event: PointerEvent): void {
    if (!pointers.current.delete(event.pointerId) || !stroke.current) return;
    const path = stroke.current;
    stroke.current = null;
    if (held.current) held.current.end(path.length > 1);
    else if (gestures.draw) gestures.draw(path, event.type === 'pointercancel' ? 'cancelled' : 'done');
    else if (path.length === 1) gestures.tap();
    held.current = null;
  }

  function move(event: PointerEvent<HTMLDivElement>): void {
    const from = pointers.current.get(event.pointerId);
    if (!from) return;
    if (wasReleased(event)) return up(event);
    const to = placeOf(event.currentTarget, event);
    if (stroke.current?.length === 1 && planarDistance(from, to) <= TAP_SLACK) return;
    const before = [...pointers.current.values()];
    pointers.current.set(event.pointerId, to);

    if (before.length > 1) {
      const after = [...pointers.current.values()];
      gestures.slide([middle(after)[0] - middle(before)[0], middle(after)[1] - middle(before)[1]], true);
      zoom(planarDistance(after[0], after[1]) / planarDistance(before[0], before[1]) || 1, middle(after));
    } else if (stroke.current) {
      stroke.current.push(to);
      if (held.current)
        held.current.move(steered([to[0] - stroke.current[0][0], to[1] - stroke.current[0][1]], event));
      else if (gestures.draw) gestures.draw(stroke.current, 'drawing');
      else gestures.slide([to[0] - from[0], to[1] - from[1]], event.shiftKey);
    }
  }

  return (
    <div
      ref={element}
      className={`stage-layer backdrop ${gestures.draw ? 'drawing' : isInsidePage() ? 'scrolls' : ''}`}
      onPointerDown={down}
      onPointerMove={move}
      onPointerUp={up}
      onPointerCancel={up}
      onLostPointerCapture={up}
    />
  );
}
