<script lang="ts" module>
  const ring = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';
  const paths = {
    good: `${ring}M8 12.3l2.8 2.8L16.2 9.5`,
    warn: 'M12 3.8 21.5 20h-19zM12 10v4.5M12 17.3v.1',
    bad: 'M8.3 3h7.4L21 8.3v7.4L15.7 21H8.3L3 15.7V8.3zM9 9l6 6M15 9l-6 6',
    info: `${ring}M12 11v5.5M12 7.7v.1`,
    plain: `${ring}M8.5 12h7`,
    clock: `${ring}M12 7.5V12l3 2`,
    tick: 'M5 12.5l4.5 4.5L19 7.5',
    close: 'M6 6l12 12M18 6 6 18',
    copy: 'M9 9h11v11H9zM5.5 15H4V4h11v1.5',
    paste: 'M9 3h6v4H9zM9 5H5v16h14V5h-4',
    person: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20.5c.8-4 3.8-5.5 7.5-5.5s6.7 1.5 7.5 5.5',
    people:
      'M9 5a3.3 3.3 0 1 0 0 6.6A3.3 3.3 0 0 0 9 5zM2.5 19.5c.7-3.4 3.3-4.8 6.5-4.8s5.8 1.4 6.5 4.8M15.5 5.3a3.3 3.3 0 0 1 0 6M18 15.2c1.8.7 3 2.1 3.5 4.3',
    search: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 20.5 20.5',
    plus: 'M12 5v14M5 12h14',
    key: 'M8 11a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM11.3 12.2 20 3.5M16.5 7l3 3',
    play: 'M7 4.5v15l12-7.5z',
    sliders: 'M4 7h16M4 17h16M9 4v6M15 14v6',
    send: 'M21 3 3 10.5l7.5 3 3 7.5zM21 3 10.5 13.5',
    link: 'M10 14a4.2 4.2 0 0 0 6 0l3.5-3.5a4.2 4.2 0 0 0-6-6L12 6M14 10a4.2 4.2 0 0 0-6 0l-3.5 3.5a4.2 4.2 0 0 0 6 6L12 18',
    image: 'M3 5h18v14H3zM3 16l5-5 4.5 4.5L15 13l6 5M16 9v.1',
    code: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2.5v2.5H20V20h-6',
  };
  export type IconName = keyof typeof paths;
</script>

<script lang="ts">
  let { name, size = 18 }: { name: IconName; size?: number } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
  <path d={paths[name]} />
</svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :global(.toned) > svg {
    margin-top: 0.15em;
  }
</style>
