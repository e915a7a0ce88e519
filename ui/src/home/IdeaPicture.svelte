<!-- The idea in one picture: a sign-in, sealed to this chat, and remembered. -->
<script lang="ts">
  import { t } from '../words';
</script>

<figure class="card">
  <svg viewBox="0 0 600 150" aria-hidden="true">
    <g transform="translate(30 18)">
      <rect class="paper" width="140" height="114" rx="12" />
      <path d="M0 22h140M13 11h.1M23 11h.1M33 11h.1" />
      <circle class="tint" cx="70" cy="47" r="11" />
      <path class="tint" d="M49 78c2-11 10-15 21-15s19 4 21 15z" />
      <rect class="solid" x="42" y="87" width="56" height="15" rx="7" />
    </g>
    <path class="arrow" d="M184 75h30M206 67l8 8-8 8M386 75h30M408 67l8 8-8 8" />
    <g transform="translate(230 18)">
      <path
        class="paper"
        d="M14 0h112a14 14 0 0 1 14 14v66a14 14 0 0 1-14 14H40l-22 20V94h-4A14 14 0 0 1 0 80V14A14 14 0 0 1 14 0z"
      />
      <path class="digits" d="M20 26h100M20 46h100M20 66h47" />
      <circle class="solid" cx="112" cy="88" r="23" />
      <path class="on-solid" d="M101 88l8 8 14-15" />
    </g>
    <g transform="translate(430 18)">
      <rect class="paper" width="140" height="114" rx="12" />
      <path class="faint" d="M44 21h56M44 93h44" />
      <circle class="faint" cx="24" cy="21" r="8" />
      <circle class="faint" cx="24" cy="93" r="8" />
      <rect class="tint" x="7" y="39" width="126" height="36" rx="9" />
      <circle class="solid" cx="25" cy="57" r="10" />
      <path class="arrow" d="M44 57h44M104 57l6 6 11-12" />
    </g>
  </svg>
  <figcaption>
    {#each ['sign-in', 'seal', 'remember'] as step (step)}
      <p><strong>{t(`idea-${step}-title`)}</strong></p>
    {/each}
  </figcaption>
</figure>

<style>
  svg {
    display: block;
    width: 100%;
    fill: none;
    stroke: var(--edge);
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .paper {
    fill: var(--page);
  }
  .tint {
    fill: var(--good-fill);
    stroke: var(--accent);
  }
  .solid {
    fill: var(--accent);
    stroke: none;
  }
  .on-solid {
    stroke: var(--on-accent);
    stroke-width: 4;
  }
  .arrow {
    stroke: var(--accent);
    stroke-width: 3.5;
  }
  .digits {
    stroke-width: 5;
    stroke-dasharray: 17 10;
  }
  .faint {
    stroke: var(--line);
    stroke-width: 4;
  }
  figcaption {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 0.9rem;
    margin-top: 0.5rem;
    text-align: center;
  }
  @container (max-width: 30rem) {
    figcaption {
      grid-template-columns: none;
      gap: 0.5rem;
      text-align: start;
    }
  }
</style>
