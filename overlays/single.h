/* SPDX-License-Identifier: GPL-2.0 */
/* For common.dtsi, in an overlay whose only panel node is labelled "parallel". */
#define PANEL(property)			<&parallel>, property
#define PANEL_LINK(property, label)	<&parallel>, property, <&label>
