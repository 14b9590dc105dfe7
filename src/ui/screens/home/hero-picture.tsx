import type { ReactElement } from "react";

/** A lever box and its starting signal, at dusk. */
export function HeroPicture(): ReactElement {
  return (
    <svg className="frontispiece" viewBox="0 0 440 250" aria-hidden="true">
      <path d="M152 236a128 128 0 1 1 196 0z" fill="#222b26" />
      <path d="M0 226q90-44 190-22t250-14v46H0z" fill="#2b3a30" />
      <rect x="110" y="150" width="150" height="84" fill="#7d4531" />
      <rect x="104" y="86" width="162" height="68" fill="#e6dcc0" />
      <path d="M90 88l36-40h118l36 40z" fill="#4b555b" />
      <rect x="222" y="32" width="12" height="24" fill="#7d4531" />
      {[0, 1, 2, 3].map((pane) => (
        <g key={pane} transform={`translate(${112 + pane * 37.5} 96)`}>
          <rect width="33" height="40" fill="#f2c75c" />
          <path d="M8 40V22M17 40V26M26 40V22" stroke={pane % 2 ? "#22231f" : "#b5302a"} strokeWidth="3" />
          <path d="M0 13h33" stroke="#e6dcc0" strokeWidth="2" />
        </g>
      ))}
      <rect x="150" y="141" width="70" height="9" fill="#22231f" />
      <path d="M134 212v-20a12 12 0 0 1 24 0v20zM212 212v-20a12 12 0 0 1 24 0v20z" fill="#2a211c" />
      <path d="M104 152L48 234M104 126l-62 90v18" stroke="#e6dcc0" strokeWidth="4" fill="none" />
      <rect x="366" y="52" width="7" height="182" fill="#f1ead4" />
      <path d="M365 52l4.500-16 4.500 16z" fill="#f1ead4" />
      <g transform="rotate(42 369 76)">
        <rect x="305" y="69" width="68" height="14" fill="#d0342c" />
        <rect x="315" y="69" width="9" height="14" fill="#fffcef" />
      </g>
      <circle cx="381" cy="88" r="11" fill="#2fe070" opacity="0.25" />
      <circle cx="381" cy="88" r="5" fill="#2fe070" />
      <path d="M0 236h440" stroke="#8b918c" strokeWidth="3" />
      <path d="M0 241h440" stroke="#4a3a28" strokeWidth="6" strokeDasharray="12 9" />
    </svg>
  );
}
