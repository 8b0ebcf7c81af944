// Made from api/openapi.json by `make generated`. Do not edit.
export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Error: {
            status: number;
            title: string;
            /** @description Stable, for programs. */
            code: string;
            /** @description What was found, and what is allowed. */
            detail: string;
            /** @description A JSON pointer to the field at fault. */
            pointer?: string;
            line?: number;
            column?: number;
        };
        Trace: {
            /** @description The values worked out before the first step. */
            setup: {
                [key: string]: unknown;
            };
            columns: {
                key: string;
                label: string;
            }[];
            rows: {
                [key: string]: unknown;
            }[];
        };
        /** @description The blank form of an answer: a part for each of `ask`. Generator 1 has none. */
        Sheet: {
            parts: {
                for: string;
                label: string;
                type: string;
                marks: number;
                first?: number;
                places?: number;
                at?: number[];
                /** @description An answer holds it in its `setup`. */
                setup?: boolean;
                /** @description How to write it; it follows the label. */
                form?: string;
                /** @description Of its points: 2 or 3. */
                dimensions?: number;
                /** @description A matrix's rows and columns. */
                size?: number[];
                /** @description The type of a list's items. */
                items?: string;
                /** @description A verdict's words for true and for false. */
                choices?: string[];
                columns?: {
                    key: string;
                    label: string;
                    type: string;
                    asked: boolean;
                    /** @description It says which row this is, and earns nothing. */
                    names?: boolean;
                }[];
            }[];
        };
        /** @description A CSS colour, or a gradient in the coordinates of what it paints. */
        Paint: string | components["schemas"]["LinearGradient"] | components["schemas"]["RadialGradient"];
        /** @description The pixels of a straight line, in any octant. */
        LineRequest: {
            /** @constant */
            op?: "line";
            /** @enum {unknown} */
            algorithm?: "bresenham" | "midpoint" | "dda" | "slope-intercept" | "wu";
            conventions?: components["schemas"]["LineConventions"];
            /** @description The first end. For `dda` and `wu` the ends may have fractions. */
            from: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The other end. */
            to: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        LineConventions: {
            /**
             * @description The move taken when p is exactly 0.
             * @enum {unknown}
             */
            tie?: "diagonal" | "straight";
            /**
             * @description Which end to start from; `increasing` goes up the longer axis.
             * @enum {unknown}
             */
            direction?: "as-given" | "increasing" | "reversed";
            /**
             * @description Where p starts, in the order of the choices: 2dy − dx, dy − dx/2, dx − 2dy, dx/2 − dy, dy/dx − 1/2, 2dy/dx − 1, or dx − dy in every octant.
             * @enum {unknown}
             */
            decision?: "doubled" | "halved" | "negated" | "negated-halved" | "fractional" | "over-dx" | "all-octants";
            /**
             * @description How a point becomes a pixel.
             * @enum {unknown}
             */
            rounding?: "half-up" | "half-away" | "half-even" | "truncate";
            /**
             * @description The decimal places to which the increments are rounded.
             * @enum {unknown}
             */
            decimals?: "exact" | "0" | 0 | "1" | 1 | "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6;
            /**
             * @description Whether the far end is plotted.
             * @enum {unknown}
             */
            last_pixel?: "draw" | "skip";
        };
        LineResult: {
            /** @description In the order drawn, both ends included. */
            pixels?: number[][] | null;
            /** @description For `wu`: each pixel's share of the ink, up to 1. */
            coverage?: (number | string)[] | null;
        };
        LineReply: {
            /** @constant */
            op: "line";
            /** @enum {unknown} */
            algorithm: "bresenham" | "midpoint" | "dda" | "slope-intercept" | "wu";
            conventions: components["schemas"]["LineConventions"];
            result: components["schemas"]["LineResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of a circle, from one octant and its eight mirrors. */
        CircleRequest: {
            /** @constant */
            op?: "circle";
            /** @enum {unknown} */
            algorithm?: "midpoint" | "bresenham" | "direct" | "polar";
            conventions?: components["schemas"]["CircleConventions"];
            /**
             * @description The centre; (0, 0) if left out.
             * @default [
             *       0,
             *       0
             *     ]
             */
            center?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The radius, in pixels. For `polar` it may have a fraction. */
            radius: number | string;
            /** @description Degrees from one point to the next. Left out, it is 1/r radians, which leaves no gaps. */
            angle_step?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        CircleConventions: {
            /**
             * @description The first decision value.
             * @enum {unknown}
             */
            start?: "1-r" | "5/4-r";
            /**
             * @description The move taken when p is exactly 0.
             * @enum {unknown}
             */
            tie?: "diagonal" | "straight";
            /**
             * @description Whether the octant starts at (0, r) or at (r, 0).
             * @enum {unknown}
             */
            octant?: "top" | "right";
            /**
             * @description Whether p is updated with the x and y from before the move, or from after it.
             * @enum {unknown}
             */
            update?: "old" | "new";
        };
        CircleResult: {
            /** @description The whole circle, each pixel once. */
            pixels?: number[][] | null;
            /** @description The computed octant, from the centre, up to the diagonal. */
            octant?: number[][] | null;
        };
        CircleReply: {
            /** @constant */
            op: "circle";
            /** @enum {unknown} */
            algorithm: "midpoint" | "bresenham" | "direct" | "polar";
            conventions: components["schemas"]["CircleConventions"];
            result: components["schemas"]["CircleResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of an upright ellipse, from one quadrant and its four mirrors. */
        EllipseRequest: {
            /** @constant */
            op?: "ellipse";
            /** @enum {unknown} */
            algorithm?: "midpoint" | "direct" | "polar";
            conventions?: components["schemas"]["EllipseConventions"];
            /**
             * @description The centre; (0, 0) if left out.
             * @default [
             *       0,
             *       0
             *     ]
             */
            center?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The semi-axis along x, in pixels. For `polar` both may have fractions. */
            rx: number | string;
            /** @description The semi-axis along y, in pixels. */
            ry: number | string;
            /** @description Degrees from one point to the next. Left out, it is 1/r radians for the longer semi-axis r, which leaves no gaps. */
            angle_step?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        EllipseConventions: Record<string, never>;
        EllipseResult: {
            /** @description The whole ellipse, each pixel once. */
            pixels?: number[][] | null;
            /** @description The computed quadrant, from the centre. */
            quadrant?: number[][] | null;
        };
        EllipseReply: {
            /** @constant */
            op: "ellipse";
            /** @enum {unknown} */
            algorithm: "midpoint" | "direct" | "polar";
            conventions: components["schemas"]["EllipseConventions"];
            result: components["schemas"]["EllipseResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of a part of a circle. */
        ArcRequest: {
            /** @constant */
            op?: "arc";
            /** @enum {unknown} */
            algorithm?: "midpoint" | "polar" | "dda";
            conventions?: components["schemas"]["ArcConventions"];
            /**
             * @description The centre; (0, 0) if left out.
             * @default [
             *       0,
             *       0
             *     ]
             */
            center?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The radius, in pixels. For `polar` and `dda` it may have a fraction. */
            radius: number | string;
            /** @description The angle at which it starts, in degrees anticlockwise from the x axis. */
            start: number | string;
            /** @description The angle to which it runs, anticlockwise. A whole turn from `start` is a circle. */
            end: number | string;
            /** @description Degrees from one point to the next. Left out, it is small enough to leave no gaps. */
            angle_step?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ArcConventions: Record<string, never>;
        ArcResult: {
            /** @description In order from the start, each once. */
            pixels?: number[][] | null;
        };
        ArcReply: {
            /** @constant */
            op: "arc";
            /** @enum {unknown} */
            algorithm: "midpoint" | "polar" | "dda";
            conventions: components["schemas"]["ArcConventions"];
            result: components["schemas"]["ArcResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of a parabola or a hyperbola, with its foci. */
        ConicRequest: {
            /** @constant */
            op?: "conic";
            /** @enum {unknown} */
            algorithm?: "parabola" | "hyperbola";
            conventions?: components["schemas"]["ConicConventions"];
            /**
             * @description The parabola's vertex; (0, 0) if left out.
             * @default [
             *       0,
             *       0
             *     ]
             */
            vertex?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description d in x² = 4dy: from the vertex to the focus. If negative, it opens down or left. */
            focal_length?: number | string;
            /**
             * @description The hyperbola's centre; (0, 0) if left out.
             * @default [
             *       0,
             *       0
             *     ]
             */
            center?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The semi-axis along x, in pixels. */
            rx?: number | string;
            /** @description The semi-axis along y, in pixels. */
            ry?: number | string;
            /**
             * @description The direction of the axis through the foci. Left out, it is y for a parabola and x for a hyperbola.
             * @enum {unknown}
             */
            axis?: "x" | "y";
            /** @description How far x and y may go from the vertex or centre. Left out, it is 4d, or three times the longer semi-axis, and at least 10. */
            extent?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ConicConventions: Record<string, never>;
        ConicResult: {
            /** @description The curve within its extent, each pixel once. */
            pixels?: number[][] | null;
            /** @description One for a parabola, two for a hyperbola. */
            vertices?: (number | string)[][] | null;
            /** @description One for a parabola, two for a hyperbola. */
            foci?: (number | string)[][] | null;
            /** @description 1 for a parabola, c/a for a hyperbola. */
            eccentricity?: (number | string) | null;
            /** @description A parabola's, as a, b, c of ax + by + c = 0. */
            directrix?: {
                [key: string]: unknown;
            } | null;
            /** @description A hyperbola's, each as slope and intercept. */
            asymptotes?: unknown[] | null;
        };
        ConicReply: {
            /** @constant */
            op: "conic";
            /** @enum {unknown} */
            algorithm: "parabola" | "hyperbola";
            conventions: components["schemas"]["ConicConventions"];
            result: components["schemas"]["ConicResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description One pixel. In a scene, a dot as wide as the pen. */
        PointRequest: {
            /** @constant */
            op?: "point";
            /** @enum {unknown} */
            algorithm?: "plot";
            conventions?: components["schemas"]["PointConventions"];
            /** @description The pixel to set. */
            point: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        PointConventions: Record<string, never>;
        PointResult: {
            /** @description In the order drawn, each once. */
            pixels?: number[][] | null;
        };
        PointReply: {
            /** @constant */
            op: "point";
            /** @enum {unknown} */
            algorithm: "plot";
            conventions: components["schemas"]["PointConventions"];
            result: components["schemas"]["PointResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of a small symbol on each of some points. */
        MarkerRequest: {
            /** @constant */
            op?: "marker";
            /** @enum {unknown} */
            algorithm?: "plot";
            conventions?: components["schemas"]["MarkerConventions"];
            /** @description Where the markers stand. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /**
             * @description The symbol. A `dot` is a solid circle.
             * @default plus
             * @enum {unknown}
             */
            shape?: "plus" | "cross" | "star" | "square" | "diamond" | "circle" | "dot";
            /**
             * @description Pixels from a marker's middle to its sides.
             * @default 2
             */
            radius?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        MarkerConventions: Record<string, never>;
        MarkerResult: {
            /** @description In the order drawn, each once. */
            pixels?: number[][] | null;
        };
        MarkerReply: {
            /** @constant */
            op: "marker";
            /** @enum {unknown} */
            algorithm: "plot";
            conventions: components["schemas"]["MarkerConventions"];
            result: components["schemas"]["MarkerResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of lines that join some points. */
        PolylineRequest: {
            /** @constant */
            op?: "polyline";
            /** @enum {unknown} */
            algorithm?: "bresenham" | "midpoint" | "dda";
            conventions?: components["schemas"]["PolylineConventions"];
            /** @description The points to join, in order. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        PolylineConventions: {
            /**
             * @description The move taken when p is exactly 0.
             * @enum {unknown}
             */
            tie?: "diagonal" | "straight";
            /**
             * @description Which end to start from; `increasing` goes up the longer axis.
             * @enum {unknown}
             */
            direction?: "as-given" | "increasing" | "reversed";
            /**
             * @description How a point becomes a pixel.
             * @enum {unknown}
             */
            rounding?: "half-up" | "half-away" | "half-even" | "truncate";
        };
        PolylineResult: {
            /** @description The outline in the order drawn, each pixel once. */
            pixels?: number[][] | null;
        };
        PolylineReply: {
            /** @constant */
            op: "polyline";
            /** @enum {unknown} */
            algorithm: "bresenham" | "midpoint" | "dda";
            conventions: components["schemas"]["PolylineConventions"];
            result: components["schemas"]["PolylineResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of a polygon's outline. */
        PolygonRequest: {
            /** @constant */
            op?: "polygon";
            /** @enum {unknown} */
            algorithm?: "bresenham" | "midpoint" | "dda";
            conventions?: components["schemas"]["PolygonConventions"];
            /** @description The vertices, in order. The last is joined to the first. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        PolygonConventions: {
            /**
             * @description The move taken when p is exactly 0.
             * @enum {unknown}
             */
            tie?: "diagonal" | "straight";
            /**
             * @description Which end to start from; `increasing` goes up the longer axis.
             * @enum {unknown}
             */
            direction?: "as-given" | "increasing" | "reversed";
            /**
             * @description How a point becomes a pixel.
             * @enum {unknown}
             */
            rounding?: "half-up" | "half-away" | "half-even" | "truncate";
        };
        PolygonResult: {
            /** @description The outline in the order drawn, each pixel once. */
            pixels?: number[][] | null;
        };
        PolygonReply: {
            /** @constant */
            op: "polygon";
            /** @enum {unknown} */
            algorithm: "bresenham" | "midpoint" | "dda";
            conventions: components["schemas"]["PolygonConventions"];
            result: components["schemas"]["PolygonResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of an upright rectangle's outline. */
        RectangleRequest: {
            /** @constant */
            op?: "rectangle";
            /** @enum {unknown} */
            algorithm?: "bresenham";
            conventions?: components["schemas"]["RectangleConventions"];
            /** @description One corner. */
            from: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The opposite corner. */
            to: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /**
             * @description Rounds the corners. It is held to half the shorter side.
             * @default 0
             */
            radius?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        RectangleConventions: Record<string, never>;
        RectangleResult: {
            /** @description The outline in the order drawn, each pixel once. */
            pixels?: number[][] | null;
        };
        RectangleReply: {
            /** @constant */
            op: "rectangle";
            /** @enum {unknown} */
            algorithm: "bresenham";
            conventions: components["schemas"]["RectangleConventions"];
            result: components["schemas"]["RectangleResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of an SVG path's outline, and its segments in absolute form. */
        PathRequest: {
            /** @constant */
            op?: "path";
            /** @enum {unknown} */
            algorithm?: "flatten";
            conventions?: components["schemas"]["PathConventions"];
            /** @description SVG path data, with any of the commands M L H V C S Q T A Z. In a scene it is stroked in `color`, and filled only if `fill` is set. */
            d: string;
            /**
             * @description What a `fill` covers, and what the figure shades. If left out, `nonzero` in a vector scene and `even-odd` in a pixel scene.
             * @enum {unknown}
             */
            rule?: "even-odd" | "nonzero";
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        PathConventions: Record<string, never>;
        PathResult: {
            /** @description The outline in the order drawn, each pixel once. */
            pixels?: number[][] | null;
        };
        PathReply: {
            /** @constant */
            op: "path";
            /** @enum {unknown} */
            algorithm: "flatten";
            conventions: components["schemas"]["PathConventions"];
            result: components["schemas"]["PathResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The spans inside a polygon, which may be concave, cross itself or have holes. */
        FillPolygonRequest: {
            /** @constant */
            op?: "fill-polygon";
            /** @enum {unknown} */
            algorithm?: "scanline" | "convex" | "edge" | "fence";
            conventions?: components["schemas"]["FillPolygonConventions"];
            /** @description The vertices in order. Edge 0 joins the first two. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description Further outlines. Under `nonzero`, a hole must run against the polygon round it. */
            holes?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[][];
            /**
             * @description What is inside: an odd number of crossings, or a winding number that is not 0. In a vector scene the default is `nonzero`.
             * @default even-odd
             * @enum {unknown}
             */
            rule?: "even-odd" | "nonzero";
            /** @description The fence's x. If left out, that of the vertex nearest the middle. */
            fence?: number;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        FillPolygonConventions: {
            /**
             * @description The pixels between two crossings: ⌈left⌉ ≤ x < right, ⌈left⌉ to ⌊right⌋, or each end rounded.
             * @enum {unknown}
             */
            span?: "half-open" | "closed" | "rounded";
            /**
             * @description Whether the scan line through the highest vertex is filled.
             * @enum {unknown}
             */
            top_row?: "skip" | "fill";
        };
        FillPolygonResult: {
            /** @description Each as [y, first x, last x], by y and then x. `edge` and `fence` see only pixels, so they may join spans that touch. */
            spans?: number[][] | null;
        };
        FillPolygonReply: {
            /** @constant */
            op: "fill-polygon";
            /** @enum {unknown} */
            algorithm: "scanline" | "convex" | "edge" | "fence";
            conventions: components["schemas"]["FillPolygonConventions"];
            result: components["schemas"]["FillPolygonResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels that a fill reaches from a seed, in the order that it reaches them. */
        FillSeedRequest: {
            /** @constant */
            op?: "fill-seed";
            /** @enum {unknown} */
            algorithm?: "flood" | "boundary" | "span";
            conventions?: components["schemas"]["FillSeedConventions"];
            /** @description Rows of characters, the top row first; the bottom row is y = 0. Required, except in a scene, where the canvas is the grid. */
            grid?: string[];
            /** @description The pixel to start from. */
            seed: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /**
             * @description The character that stops `boundary` and `span`. In a scene it is a colour; without one, `boundary` stops at black and `span` at any colour but the seed's.
             * @default #
             */
            boundary?: string;
            /**
             * @description How many neighbours a pixel has.
             * @default 4
             * @enum {unknown}
             */
            connectivity?: "4" | 4 | "8" | 8;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        FillSeedConventions: {
            /** @description The order in which neighbours are tried: four letters, which NE, NW, SW and SE follow, or all eight with commas between. */
            order?: string;
            /**
             * @description How neighbours wait their turn. A stack takes the last one pushed first.
             * @enum {unknown}
             */
            visit?: "recursive" | "stack" | "queue";
        };
        FillSeedResult: {
            /** @description In the order filled. */
            pixels?: number[][] | null;
        };
        FillSeedReply: {
            /** @constant */
            op: "fill-seed";
            /** @enum {unknown} */
            algorithm: "flood" | "boundary" | "span";
            conventions: components["schemas"]["FillSeedConventions"];
            result: components["schemas"]["FillSeedResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The spans of a triangle: flat, shaded between its vertices, or textured. */
        TriangleRequest: {
            /** @constant */
            op?: "triangle";
            /** @enum {unknown} */
            algorithm?: "scanline" | "barycentric";
            conventions?: components["schemas"]["TriangleConventions"];
            /** @description The three vertices. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description A colour for each vertex, blended between them (Gouraud shading). */
            colors?: string[];
            /** @description Rows of colours, the top row first, to map onto the triangle. */
            texture?: string[][];
            /** @description Each vertex's place on the texture, which runs from (0, 0) at its bottom left to (1, 1). If left out: (0, 0), (1, 0) and (0, 1). */
            uv?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /**
             * @description Whether a pixel takes the nearest texel or a blend of the nearest four.
             * @default nearest
             * @enum {unknown}
             */
            sampling?: "nearest" | "bilinear";
            /**
             * @description What lies beyond the texture's border.
             * @default clamp
             * @enum {unknown}
             */
            wrap?: "clamp" | "repeat";
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        TriangleConventions: {
            /**
             * @description The pixels between two crossings: ⌈left⌉ ≤ x < right, ⌈left⌉ to ⌊right⌋, or each end rounded.
             * @enum {unknown}
             */
            span?: "half-open" | "closed" | "rounded";
            /**
             * @description Whether the scan line through the highest vertex is filled.
             * @enum {unknown}
             */
            top_row?: "skip" | "fill";
        };
        TriangleResult: {
            /** @description Each as [y, first x, last x], by y. */
            spans?: number[][] | null;
            /** @description With `colors` or a texture: the colour of each pixel of the spans, in their order. */
            colors?: unknown[] | null;
        };
        TriangleReply: {
            /** @constant */
            op: "triangle";
            /** @enum {unknown} */
            algorithm: "scanline" | "barycentric";
            conventions: components["schemas"]["TriangleConventions"];
            result: components["schemas"]["TriangleResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Whether a point is inside a polygon, and whether that is convex, concave or complex. */
        InsideRequest: {
            /** @constant */
            op?: "inside";
            /** @enum {unknown} */
            algorithm?: "even-odd" | "winding";
            conventions?: components["schemas"]["InsideConventions"];
            /** @description The vertices in order. Edge 0 joins the first two. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description Further outlines. For `winding`, a hole must run against the polygon round it. */
            holes?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[][];
            /** @description The point to test. */
            point: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        InsideConventions: {
            /**
             * @description Where a point on the outline belongs. `half-open` takes left and lower edges, as a fill does.
             * @enum {unknown}
             */
            border?: "half-open" | "inside" | "outside";
        };
        InsideResult: {
            /** @description Whether the point is inside. */
            inside?: boolean | null;
            /** @description The crossings, or the winding number, where anticlockwise is positive. */
            count?: (number | string) | null;
            /** @description Whether the point lies on an edge. */
            on_border?: boolean | null;
            /** @description Of the outline: `convex`, `concave`, or `complex` if it crosses or touches itself. */
            class?: string | null;
        };
        InsideReply: {
            /** @constant */
            op: "inside";
            /** @enum {unknown} */
            algorithm: "even-odd" | "winding";
            conventions: components["schemas"]["InsideConventions"];
            result: components["schemas"]["InsideResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The pixels of a text, by the bitmap, stroke, starburst or outline method. */
        TextRequest: {
            /** @constant */
            op?: "text";
            /** @enum {unknown} */
            algorithm?: "bitmap" | "stroke" | "starburst" | "outline";
            conventions?: components["schemas"]["TextConventions"];
            /** @description Printable ASCII; a line break starts a new line. The starburst font has letters, which it draws as capitals, digits and a few signs. `outline` takes any character of DejaVu Sans, which has Latin, Greek, Cyrillic and many signs. It sets them from left to right, and does not join or reorder them, so it is not for Arabic or Hebrew. */
            text: string;
            /**
             * @description Where the text is anchored: unless aligned otherwise, its baseline's left end.
             * @default [
             *       0,
             *       0
             *     ]
             */
            at?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The height of a capital in pixels. If left out, 7 for the bitmap font, which is sharpest at multiples of 7, and 21 for the others. A whole number from 7, but for `outline`, which takes fractions and small sizes; there it is 0.729 of CSS's font-size, so 16px is 11.66. */
            size?: number | string;
            /**
             * @description Pixels added between characters. Only `outline` takes a fraction, or less than 0.
             * @default 0
             */
            spacing?: number | string;
            /**
             * @description Where each next character goes. They all stay upright.
             * @default right
             * @enum {unknown}
             */
            direction?: "right" | "left" | "up" | "down";
            /**
             * @description Which part of each line stands at the anchor's x.
             * @default left
             * @enum {unknown}
             */
            align?: "left" | "center" | "right";
            /**
             * @description Which part of the text stands at the anchor's y.
             * @default baseline
             * @enum {unknown}
             */
            vertical_align?: "baseline" | "top" | "middle" | "bottom";
            /**
             * @description How heavy the type is.
             * @default normal
             * @enum {unknown}
             */
            weight?: "normal" | "bold";
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        TextConventions: Record<string, never>;
        TextResult: {
            /** @description Each once: character by character, or for `outline` row by row. */
            pixels?: number[][] | null;
        };
        TextReply: {
            /** @constant */
            op: "text";
            /** @enum {unknown} */
            algorithm: "bitmap" | "stroke" | "starburst" | "outline";
            conventions: components["schemas"]["TextConventions"];
            result: components["schemas"]["TextResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description What a window leaves of a text: all or none, whole characters, or parts of them. */
        ClipTextRequest: {
            /** @constant */
            op?: "clip-text";
            /** @enum {unknown} */
            algorithm?: "string" | "character" | "partial";
            conventions?: components["schemas"]["ClipTextConventions"];
            /** @description Printable ASCII; a line break starts a new line. The starburst font has letters, which it draws as capitals, digits and a few signs. */
            text: string;
            /**
             * @description Where the text is anchored: unless aligned otherwise, its baseline's left end.
             * @default [
             *       0,
             *       0
             *     ]
             */
            at?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The height of a capital in pixels. If left out, 7 for the bitmap font, which is sharpest at multiples of 7, and 21 for the others. */
            size?: number;
            /**
             * @description Pixels added between characters.
             * @default 0
             */
            spacing?: number;
            /**
             * @description Where each next character goes. They all stay upright.
             * @default right
             * @enum {unknown}
             */
            direction?: "right" | "left" | "up" | "down";
            /**
             * @description Which part of each line stands at the anchor's x.
             * @default left
             * @enum {unknown}
             */
            align?: "left" | "center" | "right";
            /**
             * @description Which part of the text stands at the anchor's y.
             * @default baseline
             * @enum {unknown}
             */
            vertical_align?: "baseline" | "top" | "middle" | "bottom";
            /**
             * @description How the characters are drawn, as the algorithms of `text` do it. To cut `outline` text, give it a `clip` in a scene.
             * @default bitmap
             * @enum {unknown}
             */
            font?: "bitmap" | "stroke" | "starburst";
            /** @description The clipping window. */
            window: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[] | {
                xmin: number | string;
                ymin: number | string;
                xmax: number | string;
                ymax: number | string;
            } | (number | string)[];
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ClipTextConventions: Record<string, never>;
        ClipTextResult: {
            /** @description The characters that show, in whole or in part. */
            kept?: string | null;
            /** @description The pixels that show. */
            pixels?: number[][] | null;
        };
        ClipTextReply: {
            /** @constant */
            op: "clip-text";
            /** @enum {unknown} */
            algorithm: "string" | "character" | "partial";
            conventions: components["schemas"]["ClipTextConventions"];
            result: components["schemas"]["ClipTextResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Whether a point lies in a window, and its outcode. */
        ClipPointRequest: {
            /** @constant */
            op?: "clip-point";
            /** @enum {unknown} */
            algorithm?: "outcode";
            conventions?: components["schemas"]["ClipPointConventions"];
            /** @description The point to test. */
            point: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A rectangle or a convex polygon. Its border is inside. */
            window: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[] | {
                xmin: number | string;
                ymin: number | string;
                xmax: number | string;
                ymax: number | string;
            } | (number | string)[];
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ClipPointConventions: {
            /**
             * @description The sides that an outcode's four bits stand for, from the left.
             * @enum {unknown}
             */
            bits?: "TBRL" | "LRBT";
            /**
             * @description The order in which a rectangle's left, right, bottom and top sides are taken.
             * @enum {unknown}
             */
            edge_order?: "LRBT" | "LRTB" | "LBRT" | "LBTR" | "LTRB" | "LTBR" | "RLBT" | "RLTB" | "RBLT" | "RBTL" | "RTLB" | "RTBL" | "BLRT" | "BLTR" | "BRLT" | "BRTL" | "BTLR" | "BTRL" | "TLRB" | "TLBR" | "TRLB" | "TRBL" | "TBLR" | "TBRL";
        };
        ClipPointResult: {
            /** @description Whether the window holds the point. */
            visible?: boolean | null;
            /** @description Four bits, such as "1001"; null unless the window is an upright rectangle. */
            outcode?: string | null;
        };
        ClipPointReply: {
            /** @constant */
            op: "clip-point";
            /** @enum {unknown} */
            algorithm: "outcode";
            conventions: components["schemas"]["ClipPointConventions"];
            result: components["schemas"]["ClipPointResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The part of a line that lies in a window. */
        ClipLineRequest: {
            /** @constant */
            op?: "clip-line";
            /** @enum {unknown} */
            algorithm?: "cohen-sutherland" | "midpoint-subdivision" | "liang-barsky" | "cyrus-beck";
            conventions?: components["schemas"]["ClipLineConventions"];
            /** @description The first end. */
            from: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The other end. */
            to: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description An upright rectangle, or for `cyrus-beck` any convex polygon. Its border is inside. */
            window: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[] | {
                xmin: number | string;
                ymin: number | string;
                xmax: number | string;
                ymax: number | string;
            } | (number | string)[];
            /**
             * @description How far a clipped end may lie from the true one.
             * @default 0.01
             */
            tolerance?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ClipLineConventions: {
            /**
             * @description The sides that an outcode's four bits stand for, from the left.
             * @enum {unknown}
             */
            bits?: "TBRL" | "LRBT";
            /**
             * @description The order in which a rectangle's left, right, bottom and top sides are taken.
             * @enum {unknown}
             */
            edge_order?: "LRBT" | "LRTB" | "LBRT" | "LBTR" | "LTRB" | "LTBR" | "RLBT" | "RLTB" | "RBLT" | "RBTL" | "RTLB" | "RTBL" | "BLRT" | "BLTR" | "BRLT" | "BRTL" | "BTLR" | "BTRL" | "TLRB" | "TLBR" | "TRLB" | "TRBL" | "TBLR" | "TBRL";
            /**
             * @description Which end is cut while both are outside.
             * @enum {unknown}
             */
            first_end?: "from" | "to" | "larger-outcode";
            /**
             * @description Which way the normals point; it sets the sign of both numerator and denominator.
             * @enum {unknown}
             */
            normals?: "outward" | "inward";
        };
        ClipLineResult: {
            /** @description Whether any of the line is in the window. */
            visible?: boolean | null;
            /** @description The visible part's ends, in the line's direction; one point twice for a touch; or null. */
            segment?: (number | string)[][] | null;
        };
        ClipLineReply: {
            /** @constant */
            op: "clip-line";
            /** @enum {unknown} */
            algorithm: "cohen-sutherland" | "midpoint-subdivision" | "liang-barsky" | "cyrus-beck";
            conventions: components["schemas"]["ClipLineConventions"];
            result: components["schemas"]["ClipLineResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The parts of a polygon that lie in a window. */
        ClipPolygonRequest: {
            /** @constant */
            op?: "clip-polygon";
            /** @enum {unknown} */
            algorithm?: "sutherland-hodgman" | "weiler-atherton";
            conventions?: components["schemas"]["ClipPolygonConventions"];
            /** @description The polygon's vertices, either way round. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description A rectangle, or a convex polygon of up to 1,000 corners. Its corners times the polygon's vertices may be at most 10 million. */
            window: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[] | {
                xmin: number | string;
                ymin: number | string;
                xmax: number | string;
                ymax: number | string;
            } | (number | string)[];
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ClipPolygonConventions: {
            /**
             * @description The order in which a rectangle's left, right, bottom and top sides are taken.
             * @enum {unknown}
             */
            edge_order?: "LRBT" | "LRTB" | "LBRT" | "LBTR" | "LTRB" | "LTBR" | "RLBT" | "RLTB" | "RBLT" | "RBTL" | "RTLB" | "RTBL" | "BLRT" | "BLTR" | "BRLT" | "BRTL" | "BTLR" | "BTRL" | "TLRB" | "TLBR" | "TRLB" | "TRBL" | "TBLR" | "TBRL";
            /**
             * @description The two vertices that each stage starts with.
             * @enum {unknown}
             */
            first_edge?: "first-second" | "last-first";
        };
        ClipPolygonResult: {
            /** @description Each piece's vertices, the same way round as the polygon. A mere touch leaves none. */
            polygons?: unknown[] | null;
        };
        ClipPolygonReply: {
            /** @constant */
            op: "clip-polygon";
            /** @enum {unknown} */
            algorithm: "sutherland-hodgman" | "weiler-atherton";
            conventions: components["schemas"]["ClipPolygonConventions"];
            result: components["schemas"]["ClipPolygonResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Moves 2D or 3D points by a list of steps, and gives the matrix. */
        TransformRequest: {
            /** @constant */
            op?: "transform";
            /** @enum {unknown} */
            algorithm?: "homogeneous";
            conventions?: components["schemas"]["TransformConventions"];
            /** @description The points to move, all 2D or all 3D. With none, the result is the matrix. */
            points?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description Up to 10,000, applied in order. Each has one of `translate`, `scale`, `rotate`, `shear`, `reflect` and `matrix`, and may have `about`, the point that stays fixed. In 3D, `rotate` and `shear` take an `axis`. */
            steps: {
                translate?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                scale?: (number | string) | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                });
                rotate?: number | string;
                shear?: (number | string)[] | {
                    [key: string]: number | string;
                };
                reflect?: string | {
                    x?: number | string;
                    y?: number | string;
                    z?: number | string;
                    a?: number | string;
                    b?: number | string;
                    c?: number | string;
                    d?: number | string;
                    point?: (number | string)[] | {
                        x: number | string;
                        y: number | string;
                        z?: number | string;
                    };
                    normal?: (number | string)[] | {
                        x: number | string;
                        y: number | string;
                        z?: number | string;
                    };
                    slope?: number | string;
                    intercept?: number | string;
                } | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                })[];
                matrix?: (number | string)[][];
                about?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                axis?: string | (((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                }) | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                })[]);
            }[];
            /**
             * @description Undoes the steps instead, the last one first.
             * @default false
             */
            inverse?: boolean;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        TransformConventions: {
            /**
             * @description Whether a point is a column on a matrix's right, or a row on its left, which transposes every matrix, given or shown.
             * @enum {unknown}
             */
            vectors?: "column" | "row";
            /**
             * @description A positive turn looks anticlockwise from its axis's tip, so on left-handed axes every 3D rotation goes the other way.
             * @enum {unknown}
             */
            handedness?: "right" | "left";
        };
        TransformResult: {
            /** @description The images, in the order given. */
            points?: (number | string)[][] | null;
            /** @description The whole transform: 3×3 in 2D, 4×4 in 3D. */
            matrix?: (number | string)[][] | null;
        };
        TransformReply: {
            /** @constant */
            op: "transform";
            /** @enum {unknown} */
            algorithm: "homogeneous";
            conventions: components["schemas"]["TransformConventions"];
            result: components["schemas"]["TransformResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Maps points from a window in the world to a viewport on the screen. */
        ViewportRequest: {
            /** @constant */
            op?: "viewport";
            /** @enum {unknown} */
            algorithm?: "homogeneous";
            conventions?: components["schemas"]["ViewportConventions"];
            /** @description The points to map. With none, the result is the scale and the matrix. */
            points?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description The rectangle of the world to show. */
            window: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[] | {
                xmin: number | string;
                ymin: number | string;
                xmax: number | string;
                ymax: number | string;
            } | (number | string)[];
            /** @description The rectangle of the screen that shows it. */
            viewport: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[] | {
                xmin: number | string;
                ymin: number | string;
                xmax: number | string;
                ymax: number | string;
            } | (number | string)[];
            /**
             * @description Uses the smaller scale for both axes, and centres the picture in the viewport.
             * @default false
             */
            keep_aspect?: boolean;
            /**
             * @description Sends the window's top to the viewport's least y, for a screen whose y points down.
             * @default false
             */
            flip_y?: boolean;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ViewportConventions: {
            /**
             * @description Whether a point is a column on a matrix's right, or a row on its left, which transposes every matrix, given or shown.
             * @enum {unknown}
             */
            vectors?: "column" | "row";
        };
        ViewportResult: {
            /** @description The images, in the order given. None is clipped. */
            points?: (number | string)[][] | null;
            /** @description The whole map, 3×3. */
            matrix?: (number | string)[][] | null;
            /** @description The factors sx and sy. */
            scale?: (number | string)[] | null;
        };
        ViewportReply: {
            /** @constant */
            op: "viewport";
            /** @enum {unknown} */
            algorithm: "homogeneous";
            conventions: components["schemas"]["ViewportConventions"];
            result: components["schemas"]["ViewportResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Projects 3D points onto a plane, in parallel or in perspective. */
        ProjectRequest: {
            /** @constant */
            op?: "project";
            /** @enum {unknown} */
            algorithm?: "orthographic" | "axonometric" | "oblique" | "perspective";
            conventions?: components["schemas"]["ProjectConventions"];
            /** @description The points to project. With none, the result is the matrix. */
            points?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description The plane of projection, z = 0 unless given: {"z": -200}, {"point", "normal"}, three points, or an equation such as "x + y + z = 1". */
            plane?: {
                x?: number | string;
                y?: number | string;
                z?: number | string;
                a?: number | string;
                b?: number | string;
                c?: number | string;
                d?: number | string;
                point?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                normal?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
            } | string | ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /**
             * @description Whether three, two or none of the axes are drawn to one scale. It is isometric, unless `depth` makes it dimetric, or `azimuth` or `elevation` trimetric.
             * @enum {unknown}
             */
            view?: "isometric" | "dimetric" | "trimetric";
            /** @description Degrees that the viewer has turned from the z-axis towards x; 30 unless given. */
            azimuth?: number | string;
            /** @description Degrees that the viewer has risen towards y; 20 unless given. */
            elevation?: number | string;
            /** @description Degrees from the x-axis to the z-axis as it is drawn; 45 unless given. */
            angle?: number | string;
            /** @description How long z is drawn beside x and y: a number, `cavalier` (1, the oblique default) or `cabinet` (1/2, the dimetric default). */
            depth?: number | string;
            /** @description The projectors' direction, in place of `angle` and `depth`. */
            direction?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The centre of projection; the origin unless given. */
            eye?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The field of view from bottom to top, in degrees, in place of a plane. What is in view then has x and y from −1 to 1. */
            fov?: number | string;
            /** @description With `fov`, the view's width over its height; 1 unless given. */
            aspect?: number | string;
            /** @description With `fov`, the distance at which z becomes −1; 1 unless given. */
            near?: number | string;
            /** @description With `fov`, the distance at which z becomes 1; 100 unless given. */
            far?: number | string;
            /** @description With `fov`, the point that the eye looks at; along −z unless given. */
            target?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description With `fov`, the direction that is up in the picture; y unless given. */
            up?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description [p, q, r], for w = px + qy + rz + 1, in place of an eye: one, two or three that are not 0 give as many vanishing points. z is kept unless there is a `plane`. */
            convergence?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ProjectConventions: {
            /**
             * @description Whether a point is a column on a matrix's right, or a row on its left, which transposes every matrix, given or shown.
             * @enum {unknown}
             */
            vectors?: "column" | "row";
            /**
             * @description On left-handed axes a viewer looks along +z, and with `fov`, z runs from 0 to 1.
             * @enum {unknown}
             */
            handedness?: "right" | "left";
        };
        ProjectResult: {
            /** @description The images, in 3D, in the order given. */
            points?: (number | string)[][] | null;
            /** @description The projection, 4×4. */
            matrix?: (number | string)[][] | null;
            /** @description For each of x, y and z, where lines along that axis meet; null if they stay parallel. */
            vanishing_points?: {
                [key: string]: unknown;
            } | null;
            /** @description How long a unit along x, y and z is drawn; null in perspective. */
            foreshortening?: (number | string)[] | null;
        };
        ProjectReply: {
            /** @constant */
            op: "project";
            /** @enum {unknown} */
            algorithm: "orthographic" | "axonometric" | "oblique" | "perspective";
            conventions: components["schemas"]["ProjectConventions"];
            result: components["schemas"]["ProjectResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Points on a Bézier curve, and its polynomial. */
        BezierRequest: {
            /** @constant */
            op?: "bezier";
            /** @enum {unknown} */
            algorithm?: "de-casteljau" | "bernstein" | "matrix" | "subdivision" | "forward-difference";
            conventions?: components["schemas"]["BezierConventions"];
            /** @description The control points, 2D or 3D: one more than the degree. A scene drops z. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description Where to evaluate the curve, each from 0 to 1. */
            t?: (number | string)[] | (number | string);
            /**
             * @description In place of `t`: how many evenly spaced points, both ends among them. A scene draws the whole curve whatever these two say.
             * @default 11
             */
            samples?: number;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        BezierConventions: Record<string, never>;
        BezierResult: {
            /** @description The curve's point at each t. */
            points?: (number | string)[][] | null;
            /** @description The parameter of each point. */
            t?: (number | string)[] | null;
            /** @description The polynomial's coefficient for each power of t, the constant first. */
            coefficients?: (number | string)[][] | null;
            /** @description The same, written out for each coordinate. */
            polynomial?: string | null;
        };
        BezierReply: {
            /** @constant */
            op: "bezier";
            /** @enum {unknown} */
            algorithm: "de-casteljau" | "bernstein" | "matrix" | "subdivision" | "forward-difference";
            conventions: components["schemas"]["BezierConventions"];
            result: components["schemas"]["BezierResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Points on a B-spline, with its knots and basis values. */
        BsplineRequest: {
            /** @constant */
            op?: "bspline";
            /** @enum {unknown} */
            algorithm?: "cox-de-boor";
            conventions?: components["schemas"]["BsplineConventions"];
            /** @description The control points, 2D or 3D. A scene drops z. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description Of each piece. Left out, it follows from `order` or a list of `knots`, or else is 3 if there are points enough. */
            degree?: number;
            /** @description In place of `degree`: one more than it. */
            order?: number;
            /** @description `open` (the default, which reaches the first and last points), `uniform`, or a list of as many as the points and the order together. */
            knots?: ("open" | "uniform") | (number | string)[];
            /** @description Where to evaluate the curve. Counting knots from 0, each t lies from knot `degree` to the knot numbered as the count of points, both included. */
            t?: (number | string)[] | (number | string);
            /**
             * @description In place of `t`: how many evenly spaced points, both ends among them. A scene draws the whole curve whatever these two say.
             * @default 11
             */
            samples?: number;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        BsplineConventions: {
            /**
             * @description Whether `open` and `uniform` knots count 0, 1, 2, … or are scaled to end at 1.
             * @enum {unknown}
             */
            knot_scale?: "whole" | "unit";
        };
        BsplineResult: {
            /** @description The curve's point at each t. */
            points?: (number | string)[][] | null;
            /** @description The parameter of each point. */
            t?: (number | string)[] | null;
            /** @description The knot vector. */
            knots?: (number | string)[] | null;
        };
        BsplineReply: {
            /** @constant */
            op: "bspline";
            /** @enum {unknown} */
            algorithm: "cox-de-boor";
            conventions: components["schemas"]["BsplineConventions"];
            result: components["schemas"]["BsplineResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Points on a curve that passes through the given points. */
        InterpolateRequest: {
            /** @constant */
            op?: "interpolate";
            /** @enum {unknown} */
            algorithm?: "lagrange" | "hermite" | "cardinal" | "natural-cubic";
            conventions?: components["schemas"]["InterpolateConventions"];
            /** @description The points to pass through, 2D or 3D. A scene drops z. */
            points: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description The derivative dP/dt at each point. */
            tangents?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /**
             * @description 0 gives the Catmull-Rom spline, 1 straight lines, and below 0 a looser curve.
             * @default 0
             */
            tension?: number | string;
            /** @description The t at each point, increasing. Left out, they count up from 0 at the curve's start. Give each point's x to interpolate y as a function of x. */
            nodes?: (number | string)[] | (number | string);
            /** @description Where to evaluate the curve, from its first node to its last. */
            t?: (number | string)[] | (number | string);
            /**
             * @description In place of `t`: how many evenly spaced points, both ends among them. A scene draws the whole curve whatever these two say.
             * @default 11
             */
            samples?: number;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        InterpolateConventions: {
            /**
             * @description The t of the first point, when there are no `nodes`.
             * @enum {unknown}
             */
            first_node?: "zero" | "minus-one";
            /**
             * @description Whether the first and last points count twice, so that the curve reaches them, or only steer it.
             * @enum {unknown}
             */
            ends?: "repeat" | "skip";
        };
        InterpolateResult: {
            /** @description The curve's point at each t. */
            points?: (number | string)[][] | null;
            /** @description The parameter of each point. */
            t?: (number | string)[] | null;
        };
        InterpolateReply: {
            /** @constant */
            op: "interpolate";
            /** @enum {unknown} */
            algorithm: "lagrange" | "hermite" | "cardinal" | "natural-cubic";
            conventions: components["schemas"]["InterpolateConventions"];
            result: components["schemas"]["InterpolateResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The points, length and dimension of a self-similar curve. */
        FractalRequest: {
            /** @constant */
            op?: "fractal";
            /** @enum {unknown} */
            algorithm?: "koch" | "snowflake" | "hilbert" | "sierpinski";
            conventions?: components["schemas"]["FractalConventions"];
            /**
             * @description How often the rule is applied. The limit on points applies, in a scene too.
             * @default 3
             */
            level?: number;
            /** @description The start of the base segment, to whose left the fractal lies; (0, 0) if left out. */
            from?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The end of the base. Left out, it is 1 to the right of `from`, or for a Hilbert curve fitted to the corners as far as makes each step 1. */
            to?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        FractalConventions: {
            /**
             * @description Whether level 0 is the plain base, or has its first bump already.
             * @enum {unknown}
             */
            level_zero?: "base" | "generator";
            /**
             * @description Whether the curve reaches the corners of the square on its base, or joins the centres of that square's cells.
             * @enum {unknown}
             */
            hilbert_fit?: "corners" | "centers";
        };
        FractalResult: {
            /** @description The corners, in the order drawn. */
            points?: (number | string)[][] | null;
            /** @description Of all the segments together. */
            length?: (number | string) | null;
            /** @description Inside a snowflake, or all of a Sierpinski's triangles. */
            area?: (number | string) | null;
            /** @description The similarity dimension: log copies / log shrink. */
            dimension?: (number | string) | null;
        };
        FractalReply: {
            /** @constant */
            op: "fractal";
            /** @enum {unknown} */
            algorithm: "koch" | "snowflake" | "hilbert" | "sierpinski";
            conventions: components["schemas"]["FractalConventions"];
            result: components["schemas"]["FractalResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description A colour in RGB, CMY, CMYK, HSV or HSL. */
        ColorRequest: {
            /** @constant */
            op?: "color";
            /** @enum {unknown} */
            algorithm?: "convert";
            conventions?: components["schemas"]["ColorConventions"];
            /**
             * @description The model that `value` is in.
             * @enum {unknown}
             */
            from: "rgb" | "cmy" | "cmyk" | "hsv" | "hsl";
            /**
             * @description The model to convert to.
             * @enum {unknown}
             */
            to: "rgb" | "cmy" | "cmyk" | "hsv" | "hsl";
            /** @description The channels, in the order of the model's name: each from 0 to 1, and a hue in degrees. */
            value: (number | string)[] | (number | string);
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        ColorConventions: {
            /**
             * @description Whether red, green and blue run to 1 or to 255.
             * @enum {unknown}
             */
            rgb_scale?: "unit" | "byte";
        };
        ColorResult: {
            /** @description The same colour in the other model. */
            value?: (number | string)[] | null;
            /** @description The nearest colour that a screen can show, as #rrggbb. */
            hex?: string | null;
        };
        ColorReply: {
            /** @constant */
            op: "color";
            /** @enum {unknown} */
            algorithm: "convert";
            conventions: components["schemas"]["ColorConventions"];
            result: components["schemas"]["ColorResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The light that leaves a point of a surface, term by term. */
        LightRequest: {
            /** @constant */
            op?: "light";
            /** @enum {unknown} */
            algorithm?: "phong" | "blinn-phong";
            conventions?: components["schemas"]["LightConventions"];
            /** @description The point of the surface that is lit; the origin if left out. */
            point?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The surface's normal there, of any length. */
            normal?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description In place of `normal`: the centre of the sphere on which the point lies. */
            center?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description Where the viewer is. Only a highlight needs it. */
            eye?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The lights that shine on it. */
            lights?: {
                /** @description Where the light is. */
                position?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                /** @description In place of `position`, for a distant light: the way from the surface towards it. */
                direction?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                /** @description Ip: one number, three for red, green and blue, or a colour. 1 if left out. */
                intensity?: (number | string) | (number | string)[];
                /**
                 * @description How it fades at a distance d: not at all, by 1/d², or by max(1 − (d/r)², 0), which is the default when there is a `radius`.
                 * @enum {unknown}
                 */
                attenuation?: "none" | "inverse-square" | "radius";
                /** @description The distance r at which it has faded to nothing. */
                radius?: number | string;
            }[];
            /**
             * @description Ia, the light that comes from all round.
             * @default 1
             */
            ambient_intensity?: (number | string) | (number | string)[];
            /**
             * @description The ambient coefficient. Like every level here it is one number, three for red, green and blue, or a colour.
             * @default 0
             */
            ka?: (number | string) | (number | string)[];
            /**
             * @description The diffuse coefficient.
             * @default 1
             */
            kd?: (number | string) | (number | string)[];
            /**
             * @description The specular coefficient.
             * @default 0
             */
            ks?: (number | string) | (number | string)[];
            /**
             * @description The exponent n: the higher, the smaller the highlight.
             * @default 1
             */
            shininess?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        LightConventions: {
            /**
             * @description Whether a light behind the surface adds nothing, or may still add a highlight, as the bare formula has it.
             * @enum {unknown}
             */
            backlight?: "dark" | "specular";
        };
        LightResult: {
            /** @description The ambient term, if all is grey. */
            ambient?: (number | string) | null;
            /** @description The diffuse terms together, if all is grey. */
            diffuse?: (number | string) | null;
            /** @description The specular terms together, if all is grey. */
            specular?: (number | string) | null;
            /** @description The sum of those three. It may pass 1. */
            intensity?: (number | string) | null;
            /** @description The sum in each channel. It may pass 1. */
            rgb?: (number | string)[] | null;
            /** @description The nearest colour that a screen can show, as #rrggbb. */
            hex?: string | null;
        };
        LightReply: {
            /** @constant */
            op: "light";
            /** @enum {unknown} */
            algorithm: "phong" | "blinn-phong";
            conventions: components["schemas"]["LightConventions"];
            result: components["schemas"]["LightResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description A 3D mesh through a camera: as a wireframe, or shaded with hidden surfaces removed. */
        MeshRequest: {
            /** @constant */
            op?: "mesh";
            /** @enum {unknown} */
            algorithm?: "phong" | "gouraud" | "flat" | "z-buffer" | "back-face" | "wireframe";
            conventions?: components["schemas"]["MeshConventions"];
            /**
             * @description A built-in mesh that reaches 1 from the origin along each axis. With no `vertices`, the default is the cube.
             * @enum {unknown}
             */
            shape?: "cube" | "sphere";
            /** @description A sphere's rings of faces from pole to pole; 16 if left out. */
            bands?: number;
            /** @description In place of `shape`: the points of a mesh of your own. */
            vertices?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description Lists of vertices, by number from 0: each a convex polygon, or a strip or fan. Left out, the vertices are taken in order. */
            faces?: number[][];
            /**
             * @description How vertices make faces; `list` if left out.
             * @enum {unknown}
             */
            topology?: "list" | "strip" | "fan";
            /** @description 3D transforms that move the mesh. */
            steps?: {
                translate?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                scale?: (number | string) | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                });
                rotate?: number | string;
                shear?: (number | string)[] | {
                    [key: string]: number | string;
                };
                reflect?: string | {
                    x?: number | string;
                    y?: number | string;
                    z?: number | string;
                    a?: number | string;
                    b?: number | string;
                    c?: number | string;
                    d?: number | string;
                    point?: (number | string)[] | {
                        x: number | string;
                        y: number | string;
                        z?: number | string;
                    };
                    normal?: (number | string)[] | {
                        x: number | string;
                        y: number | string;
                        z?: number | string;
                    };
                    slope?: number | string;
                    intercept?: number | string;
                } | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                })[];
                matrix?: (number | string)[][];
                about?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                axis?: string | (((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                }) | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                })[]);
            }[];
            /**
             * @description `two-point` keeps the picture plane upright, and `one-point` square to z.
             * @default perspective
             * @enum {unknown}
             */
            projection?: "perspective" | "two-point" | "one-point" | "orthographic" | "isometric" | "dimetric" | "trimetric" | "cavalier" | "cabinet";
            /** @description Where the camera is. Left out, the projection places it. */
            eye?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description What it looks at; the mesh's middle if left out. */
            target?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The direction that is up in the picture; y if left out. */
            up?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The field of view from bottom to top, in degrees. Left out, the mesh fits the view. */
            fov?: number | string;
            /** @description Whatever is nearer the eye than this is cut away; a hundredth of the way to the target if left out. */
            near?: number | string;
            /** @description For `cavalier` and `cabinet`, the degrees from x at which depth recedes; 45 if left out. */
            angle?: number | string;
            /** @description The rectangle that shows the view: a scene's whole canvas, or else 128 pixels square, if left out. */
            viewport?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[] | {
                xmin: number | string;
                ymin: number | string;
                xmax: number | string;
                ymax: number | string;
            } | (number | string)[];
            /**
             * @description Whether faces that point away are dropped. If not, their backs are drawn.
             * @default false
             */
            cull?: boolean;
            /**
             * @description A corner stays sharp if its face is more than this many degrees from the mean of the faces there. 180 smooths every corner.
             * @default 40
             */
            crease?: number | string;
            /** @description The lights, in the moved mesh's space. Left out, two stand by the camera. */
            lights?: {
                /** @description Where the light is. */
                position?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                /** @description In place of `position`, for a distant light: the way from the surface towards it. */
                direction?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                /** @description Ip: one number, three for red, green and blue, or a colour. 1 if left out. */
                intensity?: (number | string) | (number | string)[];
                /**
                 * @description How it fades at a distance d: not at all, by 1/d², or by max(1 − (d/r)², 0), which is the default when there is a `radius`.
                 * @enum {unknown}
                 */
                attenuation?: "none" | "inverse-square" | "radius";
                /** @description The distance r at which it has faded to nothing. */
                radius?: number | string;
            }[];
            /**
             * @description Ia, the light from all round.
             * @default 1
             */
            ambient_intensity?: (number | string) | (number | string)[];
            /**
             * @description The ambient coefficient. In a scene, it and `kd` are multiplied by the item's `fill`, or else its `color`; blue if that is the default black.
             * @default 0.25
             */
            ka?: (number | string) | (number | string)[];
            /**
             * @description The diffuse coefficient.
             * @default 0.8
             */
            kd?: (number | string) | (number | string)[];
            /**
             * @description The specular coefficient.
             * @default 0.5
             */
            ks?: (number | string) | (number | string)[];
            /**
             * @description The exponent n of the highlight.
             * @default 24
             */
            shininess?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        MeshConventions: {
            /**
             * @description Which way the corners run when they are seen from the front.
             * @enum {unknown}
             */
            front?: "anticlockwise" | "clockwise";
        };
        MeshResult: {
            /** @description The faces that are drawn, by number. */
            visible_faces?: (number | string)[] | null;
            /** @description Each of those as a list of points on the viewport, cut at the near plane. */
            polygons?: unknown[] | null;
            /** @description Takes a moved vertex, as a column, to the viewport. After the divide, a larger z is nearer. */
            matrix?: (number | string)[][] | null;
        };
        MeshReply: {
            /** @constant */
            op: "mesh";
            /** @enum {unknown} */
            algorithm: "phong" | "gouraud" | "flat" | "z-buffer" | "back-face" | "wireframe";
            conventions: components["schemas"]["MeshConventions"];
            result: components["schemas"]["MeshResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Lengths, sums, products and angles of vectors. */
        VectorRequest: {
            /** @constant */
            op?: "vector";
            /** @enum {unknown} */
            algorithm?: "length" | "unit" | "sum" | "difference" | "dot" | "cross" | "angle" | "triple-product";
            conventions?: components["schemas"]["VectorConventions"];
            /** @description The first operand, 2D or 3D. */
            a: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The second operand. */
            b?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description The third operand. */
            c?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        VectorConventions: Record<string, never>;
        VectorResult: {
            /** @description The unit vector, sum, difference or cross product. */
            vector?: (number | string)[] | null;
            /** @description Of a, or of a sum, difference or cross product. */
            length?: (number | string) | null;
            /** @description The dot product. */
            dot?: (number | string) | null;
            /** @description In degrees, from 0 to 180. */
            angle?: (number | string) | null;
            /** @description 0 if the three lie in one plane. */
            triple_product?: (number | string) | null;
        };
        VectorReply: {
            /** @constant */
            op: "vector";
            /** @enum {unknown} */
            algorithm: "length" | "unit" | "sum" | "difference" | "dot" | "cross" | "angle" | "triple-product";
            conventions: components["schemas"]["VectorConventions"];
            result: components["schemas"]["VectorResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description Sums, products, determinants and inverses of matrices. */
        MatrixRequest: {
            /** @constant */
            op?: "matrix";
            /** @enum {unknown} */
            algorithm?: "product" | "sum" | "difference" | "multiple" | "transpose" | "determinant" | "inverse";
            conventions?: components["schemas"]["MatrixConventions"];
            /** @description The first operand, as a list of rows. In a query, rows are joined by `;`. */
            a: (number | string)[][];
            /** @description The second operand. */
            b?: (number | string)[][];
            /** @description The number to multiply by. */
            factor?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        MatrixConventions: Record<string, never>;
        MatrixResult: {
            /** @description A list of rows, each a list of numbers. */
            matrix?: unknown[] | null;
            /** @description Of a. */
            determinant?: (number | string) | null;
        };
        MatrixReply: {
            /** @constant */
            op: "matrix";
            /** @enum {unknown} */
            algorithm: "product" | "sum" | "difference" | "multiple" | "transpose" | "determinant" | "inverse";
            conventions: components["schemas"]["MatrixConventions"];
            result: components["schemas"]["MatrixResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description A plane's equation, and where points and lines stand to it. */
        PlaneRequest: {
            /** @constant */
            op?: "plane";
            /** @enum {unknown} */
            algorithm?: "from-points" | "side" | "line";
            conventions?: components["schemas"]["PlaneConventions"];
            /** @description Three points that are not in line. */
            points?: ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description The plane, as {"point", "normal"}, {"a", "b", "c", "d"}, three points or an equation. Its front is the side to which its normal points. */
            plane?: {
                x?: number | string;
                y?: number | string;
                z?: number | string;
                a?: number | string;
                b?: number | string;
                c?: number | string;
                d?: number | string;
                point?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                normal?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
            } | string | ((number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            })[];
            /** @description The point to test. */
            point?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A point of the line, where t is 0. */
            from?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description Another, where t is 1. */
            to?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        PlaneConventions: {
            /**
             * @description Which way the corners run when they are seen from the front.
             * @enum {unknown}
             */
            front?: "anticlockwise" | "clockwise";
        };
        PlaneResult: {
            /** @description Of ax + by + cz + d = 0. */
            equation?: (number | string)[] | null;
            /** @description (a, b, c), which points to the front. */
            normal?: (number | string)[] | null;
            /** @description The same, of length 1. */
            unit_normal?: (number | string)[] | null;
            /** @description `front`, `back` or `on`. */
            side?: string | null;
            /** @description From the plane; negative behind it. */
            distance?: (number | string) | null;
            /** @description `crosses`, `parallel` or `in-plane`. */
            meeting?: string | null;
            /** @description Where the line crosses, if it does. */
            point?: (number | string)[] | null;
            /** @description There; from 0 to 1 if that is between `from` and `to`. */
            t?: (number | string) | null;
        };
        PlaneReply: {
            /** @constant */
            op: "plane";
            /** @enum {unknown} */
            algorithm: "from-points" | "side" | "line";
            conventions: components["schemas"]["PlaneConventions"];
            result: components["schemas"]["PlaneResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description A point in Cartesian, polar, cylindrical or spherical coordinates. */
        CoordinatesRequest: {
            /** @constant */
            op?: "coordinates";
            /** @enum {unknown} */
            algorithm?: "convert";
            conventions?: components["schemas"]["CoordinatesConventions"];
            /**
             * @description The system that `value` is in.
             * @enum {unknown}
             */
            from: "cartesian" | "polar" | "cylindrical" | "spherical";
            /**
             * @description The system to convert to.
             * @enum {unknown}
             */
            to: "cartesian" | "polar" | "cylindrical" | "spherical";
            /** @description Cartesian x, y or x, y, z; polar r, θ; cylindrical r, θ, z; spherical ρ, θ, φ. Angles are degrees, and θ turns from the x axis towards the y axis. */
            value: (number | string)[] | (number | string);
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        CoordinatesConventions: {
            /**
             * @description Whether θ comes out from 0 up to 360, or from −180 to 180.
             * @enum {unknown}
             */
            azimuth?: "positive" | "signed";
            /**
             * @description Whether φ is measured down from the z axis, or up from the xy plane.
             * @enum {unknown}
             */
            phi?: "from-axis" | "from-plane";
        };
        CoordinatesResult: {
            /** @description The same point in the other system. */
            value?: (number | string)[] | null;
        };
        CoordinatesReply: {
            /** @constant */
            op: "coordinates";
            /** @enum {unknown} */
            algorithm: "convert";
            conventions: components["schemas"]["CoordinatesConventions"];
            result: components["schemas"]["CoordinatesResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        /** @description The memory, addresses, bandwidth and timing of a frame buffer. */
        FramebufferRequest: {
            /** @constant */
            op?: "framebuffer";
            /** @enum {unknown} */
            algorithm?: "memory" | "address" | "bandwidth" | "load-time" | "pixel-time";
            conventions?: components["schemas"]["FramebufferConventions"];
            /** @description Pixels in a row. */
            width?: number;
            /** @description Rows, or scan lines. An address needs only the width. */
            height?: number;
            /** @description In place of `width` or `height`: the width over the height, as "4/3". */
            aspect_ratio?: number | string;
            /** @description The depth; true colour is 24. */
            bits_per_pixel?: number;
            /** @description In place of `bits_per_pixel`: the colours a pixel can take. */
            color_count?: number;
            /** @description The pixel, counted from (0, 0) at the start of the buffer. */
            point?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /**
             * @description The address of pixel (0, 0).
             * @default 0
             */
            base_address?: number;
            /** @description Frames a second. */
            refresh_rate?: number | string;
            /** @description How fast the buffer is filled, in `transfer_unit`. */
            transfer_rate?: number | string;
            /**
             * @description Of `transfer_rate`.
             * @default bit/s
             * @enum {unknown}
             */
            transfer_unit?: "bit/s" | "kbit/s" | "Mbit/s" | "Gbit/s";
            /**
             * @description Microseconds lost after each row.
             * @default 0
             */
            horizontal_retrace?: number | string;
            /**
             * @description Microseconds lost after each frame.
             * @default 0
             */
            vertical_retrace?: number | string;
            /** @description A course whose conventions apply, unless `conventions` overrides them. */
            profile?: string;
            /**
             * @description False leaves the trace out.
             * @default true
             */
            trace?: boolean;
            /**
             * @description Adds a sentence to each row of the trace.
             * @default false
             */
            explain?: boolean;
            /**
             * @description Adds a `description` of the figure to the JSON reply, for an `alt`.
             * @default false
             */
            describe?: boolean;
            /**
             * @description `exact` writes fractions as strings, such as "25/3".
             * @default decimal
             * @enum {unknown}
             */
            numbers?: "decimal" | "exact";
            /** @description What the question wants, part by part. Only that is marked, and an operation's reply gains the model `answer`. */
            ask?: components["schemas"]["Asked"][];
        };
        FramebufferConventions: {
            /**
             * @description The bytes in a kilobyte, and the kilobytes in a megabyte.
             * @enum {unknown}
             */
            kilobyte?: "1024" | 1024 | "1000" | 1000;
            /**
             * @description The bits in a kilobit, and so on up, in a transfer rate.
             * @enum {unknown}
             */
            kilobit?: "1000" | 1000 | "1024" | 1024;
        };
        FramebufferResult: {
            /** @description In pixels. */
            width?: (number | string) | null;
            /** @description In pixels. */
            height?: (number | string) | null;
            /** @description The depth. */
            bits_per_pixel?: (number | string) | null;
            /** @description How many that depth allows. */
            color_count?: (number | string) | null;
            /** @description The buffer's size in bits. */
            size_bits?: (number | string) | null;
            /** @description The buffer's size in bytes. */
            size_bytes?: (number | string) | null;
            /** @description The buffer's size in kilobytes. */
            size_kilobytes?: (number | string) | null;
            /** @description The buffer's size in megabytes. */
            size_megabytes?: (number | string) | null;
            /** @description Of the byte in which the pixel starts. */
            address?: (number | string) | null;
            /** @description The bits of that byte that come before the pixel. */
            bit_offset?: (number | string) | null;
            /** @description The bandwidth in bits. */
            bits_per_second?: (number | string) | null;
            /** @description The bandwidth in bytes. */
            bytes_per_second?: (number | string) | null;
            /** @description The bandwidth in megabytes. */
            megabytes_per_second?: (number | string) | null;
            /** @description The time to fill the buffer. */
            load_seconds?: (number | string) | null;
            /** @description The time for a frame, with its retrace. */
            frame_seconds?: (number | string) | null;
            /** @description The time to draw a row, without its retrace. */
            row_seconds?: (number | string) | null;
            /** @description The time to draw a pixel. */
            pixel_seconds?: (number | string) | null;
            /** @description The share of a frame spent in retrace. */
            retrace_fraction?: (number | string) | null;
        };
        FramebufferReply: {
            /** @constant */
            op: "framebuffer";
            /** @enum {unknown} */
            algorithm: "memory" | "address" | "bandwidth" | "load-time" | "pixel-time";
            conventions: components["schemas"]["FramebufferConventions"];
            result: components["schemas"]["FramebufferResult"];
            /** @description The model answer to `ask`. */
            answer?: {
                [key: string]: unknown;
            };
            /** @description What the figure shows, in words. */
            description?: string;
            trace?: components["schemas"]["Trace"];
        };
        Operation: components["schemas"]["LineRequest"] | components["schemas"]["CircleRequest"] | components["schemas"]["EllipseRequest"] | components["schemas"]["ArcRequest"] | components["schemas"]["ConicRequest"] | components["schemas"]["PointRequest"] | components["schemas"]["MarkerRequest"] | components["schemas"]["PolylineRequest"] | components["schemas"]["PolygonRequest"] | components["schemas"]["RectangleRequest"] | components["schemas"]["PathRequest"] | components["schemas"]["FillPolygonRequest"] | components["schemas"]["FillSeedRequest"] | components["schemas"]["TriangleRequest"] | components["schemas"]["InsideRequest"] | components["schemas"]["TextRequest"] | components["schemas"]["ClipTextRequest"] | components["schemas"]["ClipPointRequest"] | components["schemas"]["ClipLineRequest"] | components["schemas"]["ClipPolygonRequest"] | components["schemas"]["TransformRequest"] | components["schemas"]["ViewportRequest"] | components["schemas"]["ProjectRequest"] | components["schemas"]["BezierRequest"] | components["schemas"]["BsplineRequest"] | components["schemas"]["InterpolateRequest"] | components["schemas"]["FractalRequest"] | components["schemas"]["ColorRequest"] | components["schemas"]["LightRequest"] | components["schemas"]["MeshRequest"] | components["schemas"]["VectorRequest"] | components["schemas"]["MatrixRequest"] | components["schemas"]["PlaneRequest"] | components["schemas"]["CoordinatesRequest"] | components["schemas"]["FramebufferRequest"];
        Item: components["schemas"]["Style"] & (components["schemas"]["LineRequest"] | components["schemas"]["CircleRequest"] | components["schemas"]["EllipseRequest"] | components["schemas"]["ArcRequest"] | components["schemas"]["ConicRequest"] | components["schemas"]["PointRequest"] | components["schemas"]["MarkerRequest"] | components["schemas"]["PolylineRequest"] | components["schemas"]["PolygonRequest"] | components["schemas"]["RectangleRequest"] | components["schemas"]["PathRequest"] | components["schemas"]["FillPolygonRequest"] | components["schemas"]["FillSeedRequest"] | components["schemas"]["TriangleRequest"] | components["schemas"]["TextRequest"] | components["schemas"]["ClipTextRequest"] | components["schemas"]["ClipPointRequest"] | components["schemas"]["ClipLineRequest"] | components["schemas"]["ClipPolygonRequest"] | components["schemas"]["TransformRequest"] | components["schemas"]["ViewportRequest"] | components["schemas"]["ProjectRequest"] | components["schemas"]["BezierRequest"] | components["schemas"]["BsplineRequest"] | components["schemas"]["InterpolateRequest"] | components["schemas"]["FractalRequest"] | components["schemas"]["MeshRequest"] | components["schemas"]["Group"]);
        Asked: {
            /** @description A key of the result or of the trace's setup, or `rows`. */
            for: string;
            /** @description Of `rows`. Left out, they are all that take work. */
            columns?: string[];
            /** @description Only the first so many items or rows. */
            first?: number;
            /** @description Only those at these indices, counted from 0 in the order of the trace. */
            at?: number[];
            /**
             * @description Of a list of points. `any` is for a question that gives them in no order, as the unit square's.
             * @default given
             * @enum {unknown}
             */
            order?: "given" | "any";
            /**
             * @description The fewest decimal places to which a value may be rounded.
             * @default 0
             */
            places?: number;
            /**
             * @description The part's weight.
             * @default 1
             */
            marks?: number | string;
        };
        Paper: {
            /** @description Of the format: 1. */
            version?: number;
            /** @description Heads each page, and names the gradebook's column. */
            title?: string;
            /** @description Plain text, under the title. */
            instructions?: string;
            /** @description Mixed into every draw, so that each sitting has other numbers. */
            assignment?: string | number;
            /** @description A course whose conventions bind each problem. */
            profile?: string;
            /** @description How to mark, and how much to tell. */
            marking?: {
                /**
                 * @description Whether an answer must show its rows of working.
                 * @default optional
                 * @enum {unknown}
                 */
                working?: "optional" | "required";
                /**
                 * @description Whether a value that follows from the student's own wrong one keeps its marks.
                 * @default true
                 */
                follow_through?: boolean;
                /**
                 * @description How much the reply tells. A hint holds no expected value.
                 * @default full
                 * @enum {unknown}
                 */
                feedback?: "full" | "hint" | "score";
                /** @description How far a value may lie from the true one. It replaces the rules for rounding. */
                tolerance?: number | string;
                /** @description What a mistake costs, from 0 to 1, by its id. */
                costs?: {
                    [key: string]: number | string;
                };
                /**
                 * @description The corner of an answer's PNG that is the pixel (0, 0).
                 * @default either
                 * @enum {unknown}
                 */
                origin?: "either" | "bottom-left" | "top-left";
            };
            /** @description Each has `generate`, `problem` or `parts`. */
            questions: {
                /** @description Its numbers are drawn by it. Left out, it is the question's place, from 1, or the part's letter. */
                id?: string | number;
                /** @description Left out, they are the sum of what is asked. */
                marks?: number | string;
                /** @description Plain text, with {{names}}. Left out, it is written from the problem. */
                statement?: string;
                /** @description Sets each student a generated problem. */
                generate?: {
                    /** @description An operation that has `generators` in the catalogue. */
                    op: string;
                    /** @description As for /v1/problems. */
                    algorithm?: string;
                    /** @description In place of the paper's. */
                    profile?: string;
                    /**
                     * @description As for /v1/problems.
                     * @default medium
                     * @enum {unknown}
                     */
                    difficulty?: "easy" | "medium" | "hard" | "edge-cases";
                    /**
                     * @description As for /v1/problems.
                     * @default 2
                     */
                    generator?: number;
                };
                /** @description Or an operation of your own, whose strings may hold {{names}}. */
                problem?: {
                    [key: string]: unknown;
                };
                /** @description In place of the problem's own, or the generator's. */
                ask?: ({
                    [key: string]: unknown;
                } | string)[];
                /**
                 * @description Whether the givens are drawn, on a grid; `auto` does where that helps.
                 * @enum {unknown}
                 */
                figure?: "auto" | "given" | "none";
                /** @description Changes the paper's, for this question. */
                marking?: {
                    /**
                     * @description Whether an answer must show its rows of working.
                     * @default optional
                     * @enum {unknown}
                     */
                    working?: "optional" | "required";
                    /**
                     * @description Whether a value that follows from the student's own wrong one keeps its marks.
                     * @default true
                     */
                    follow_through?: boolean;
                    /**
                     * @description How much the reply tells. A hint holds no expected value.
                     * @default full
                     * @enum {unknown}
                     */
                    feedback?: "full" | "hint" | "score";
                    /** @description How far a value may lie from the true one. It replaces the rules for rounding. */
                    tolerance?: number | string;
                    /** @description What a mistake costs, from 0 to 1, by its id. */
                    costs?: {
                        [key: string]: number | string;
                    };
                    /**
                     * @description The corner of an answer's PNG that is the pixel (0, 0).
                     * @default either
                     * @enum {unknown}
                     */
                    origin?: "either" | "bottom-left" | "top-left";
                };
                /** @description Draws each name from a list, or from a range that takes in both its ends. */
                vary?: {
                    [key: string]: unknown[] | {
                        from: number | string;
                        to: number | string;
                        step?: number | string;
                    };
                };
                /** @description In place of a problem: sub-questions that share the `vary`. Part a of 3 is 3a. */
                parts?: {
                    /** @description Its numbers are drawn by it. Left out, it is the question's place, from 1, or the part's letter. */
                    id?: string | number;
                    /** @description Left out, they are the sum of what is asked. */
                    marks?: number | string;
                    /** @description Plain text, with {{names}}. Left out, it is written from the problem. */
                    statement?: string;
                    /** @description Sets each student a generated problem. */
                    generate?: {
                        /** @description An operation that has `generators` in the catalogue. */
                        op: string;
                        /** @description As for /v1/problems. */
                        algorithm?: string;
                        /** @description In place of the paper's. */
                        profile?: string;
                        /**
                         * @description As for /v1/problems.
                         * @default medium
                         * @enum {unknown}
                         */
                        difficulty?: "easy" | "medium" | "hard" | "edge-cases";
                        /**
                         * @description As for /v1/problems.
                         * @default 2
                         */
                        generator?: number;
                    };
                    /** @description Or an operation of your own, whose strings may hold {{names}}. */
                    problem?: {
                        [key: string]: unknown;
                    };
                    /** @description In place of the problem's own, or the generator's. */
                    ask?: ({
                        [key: string]: unknown;
                    } | string)[];
                    /**
                     * @description Whether the givens are drawn, on a grid; `auto` does where that helps.
                     * @enum {unknown}
                     */
                    figure?: "auto" | "given" | "none";
                    /** @description Changes the paper's, for this question. */
                    marking?: {
                        /**
                         * @description Whether an answer must show its rows of working.
                         * @default optional
                         * @enum {unknown}
                         */
                        working?: "optional" | "required";
                        /**
                         * @description Whether a value that follows from the student's own wrong one keeps its marks.
                         * @default true
                         */
                        follow_through?: boolean;
                        /**
                         * @description How much the reply tells. A hint holds no expected value.
                         * @default full
                         * @enum {unknown}
                         */
                        feedback?: "full" | "hint" | "score";
                        /** @description How far a value may lie from the true one. It replaces the rules for rounding. */
                        tolerance?: number | string;
                        /** @description What a mistake costs, from 0 to 1, by its id. */
                        costs?: {
                            [key: string]: number | string;
                        };
                        /**
                         * @description The corner of an answer's PNG that is the pixel (0, 0).
                         * @default either
                         * @enum {unknown}
                         */
                        origin?: "either" | "bottom-left" | "top-left";
                    };
                }[];
            }[];
        };
        Scene: {
            /**
             * @description `pixel` draws each shape by its algorithm; `vector` follows SVG.
             * @default pixel
             * @enum {unknown}
             */
            mode?: "pixel" | "vector";
            /**
             * @description In pixels. Times `scale`, it is at most 16,384 unless the operator says otherwise.
             * @default 640
             */
            width?: number;
            /**
             * @description In pixels. Times `scale`, it is at most 16,384 unless the operator says otherwise.
             * @default 480
             */
            height?: number;
            /**
             * @description Multiplies the canvas and the drawing; the size is rounded up. In `pixel` mode it is at least 1, and enlarges the finished pixels.
             * @default 1
             */
            scale?: number | string;
            /**
             * @description The colour or gradient of the empty canvas.
             * @default #ffffff
             */
            background?: components["schemas"]["Paint"];
            /**
             * @description Where (0, 0) lies in the picture. By default `bottom-left`, or in `vector` mode `top-left`.
             * @enum {unknown}
             */
            origin?: "bottom-left" | "top-left";
            /**
             * @description `small` takes many times as long, for a smaller PNG.
             * @default fast
             * @enum {unknown}
             */
            compression?: "fast" | "small";
            /** @description A course whose conventions apply to the items that name no other. */
            profile?: string;
            /** @description Operations and groups, painted in order. */
            items?: components["schemas"]["Item"][];
        };
        Style: {
            /**
             * @description The colour or gradient to draw in.
             * @default #000000
             */
            color?: components["schemas"]["Paint"];
            /** @description The colour or gradient inside an outline, or of a fill. */
            fill?: components["schemas"]["Paint"];
            /**
             * @description 0 draws no outline. In `pixel` mode it is in canvas pixels, whatever the transform.
             * @default 1
             */
            stroke_width?: number | string;
            /** @description A named pattern, or up to 16 lengths: drawn, skipped, drawn and so on. */
            dash?: ("solid" | "dashed" | "dotted") | (number | string)[];
            /**
             * @description How far into its dashes a stroke starts.
             * @default 0
             */
            dash_offset?: number | string;
            /**
             * @description How a wide stroke ends.
             * @default butt
             * @enum {unknown}
             */
            cap?: "butt" | "round" | "square";
            /**
             * @description How a wide stroke turns.
             * @default miter
             * @enum {unknown}
             */
            join?: "miter" | "round" | "bevel";
            /**
             * @description A mitre longer than this many widths is bevelled.
             * @default 4
             */
            miter_limit?: number | string;
            /** @description Shades each pixel by how much of it is covered. By default, only in `vector` mode. */
            antialias?: boolean;
            /** @description 2D steps that move the geometry before it is rasterised. */
            transform?: {
                translate?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                scale?: (number | string) | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                });
                rotate?: number | string;
                shear?: (number | string)[] | {
                    [key: string]: number | string;
                };
                reflect?: string | {
                    x?: number | string;
                    y?: number | string;
                    z?: number | string;
                    a?: number | string;
                    b?: number | string;
                    c?: number | string;
                    d?: number | string;
                    point?: (number | string)[] | {
                        x: number | string;
                        y: number | string;
                        z?: number | string;
                    };
                    normal?: (number | string)[] | {
                        x: number | string;
                        y: number | string;
                        z?: number | string;
                    };
                    slope?: number | string;
                    intercept?: number | string;
                } | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                })[];
                matrix?: (number | string)[][];
                about?: (number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                };
                axis?: string | (((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                }) | ((number | string)[] | {
                    x: number | string;
                    y: number | string;
                    z?: number | string;
                })[]);
            }[];
            /**
             * @description Fades the item, or a group as a whole.
             * @default 1
             */
            opacity?: number | string;
            /** @description Hides what lies outside. It is in the parent's coordinates. */
            clip?: components["schemas"]["Clip"];
            /** @description The caller's own name for the item, which its errors repeat. */
            id?: string | number;
        };
        Group: {
            /** @constant */
            op?: "group";
            items: components["schemas"]["Item"][];
        };
        LinearGradient: {
            /**
             * @description Optional, since the other fields show it.
             * @enum {unknown}
             */
            type?: "linear";
            /** @description Where offset 0 lies. */
            from: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description Where offset 1 lies. */
            to: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description Colours, evenly spaced; or [offset, colour], with offsets in order from 0 to 1. */
            stops: (string | [
                number | string,
                string
            ])[];
        };
        RadialGradient: {
            /**
             * @description Optional, since the other fields show it.
             * @enum {unknown}
             */
            type?: "radial";
            /** @description Of the circle on which offset 1 lies. */
            center: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description Of that circle. */
            radius: number | string;
            /** @description Where offset 0 lies; by default, the centre. */
            focus?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description Colours, evenly spaced; or [offset, colour], with offsets in order from 0 to 1. */
            stops: (string | [
                number | string,
                string
            ])[];
        };
        /** @description A rectangle, any polygon, or a path. */
        Clip: (((number | string)[] | {
            x: number | string;
            y: number | string;
            z?: number | string;
        })[] | {
            xmin: number | string;
            ymin: number | string;
            xmax: number | string;
            ymax: number | string;
        } | (number | string)[]) | {
            /** @description SVG path data. */
            d: string;
            /**
             * @description What is inside. By default `even-odd`, or in `vector` mode `nonzero`.
             * @enum {unknown}
             */
            rule?: "even-odd" | "nonzero";
        };
        /** @description How the picture is drawn. */
        Figure: {
            /** @description The row of the trace to show, from 0. Left out, the figure shows the result. An animation ends at it. */
            step?: number;
            /**
             * @description `plain` is the result alone, one pixel a pixel, cut to its bounding box.
             * @enum {unknown}
             */
            view?: "textbook" | "plain";
            /**
             * @description `given` is the question without its answer, as on an exam paper.
             * @enum {unknown}
             */
            show?: "all" | "given";
            /** @description False leaves out a step's sentence, for a page that shows it itself. */
            caption?: boolean;
            /** @description The point at the middle of a flat plot. Left out, it is that of what is shown. */
            center?: (number | string)[] | {
                x: number | string;
                y: number | string;
                z?: number | string;
            };
            /** @description Pixels to one unit of a flat plot. Left out, all that is shown fits. */
            zoom?: number | string;
            /** @description In pixels, without the title and caption. Left out, it suits what is shown. */
            plot_height?: number;
            /** @description In pixels. The height follows from what is shown. */
            width?: number;
            /**
             * @description The colours.
             * @enum {unknown}
             */
            theme?: "light" | "dark";
            /** @description The density of pixels: 2 gives the same layout with twice as many each way. */
            scale?: number | string;
            /** @description In place of the figure's own. */
            title?: string;
            /** @description Any colour, or `transparent`. Left out, it is the theme's. */
            background?: string;
        };
        ScenePixels: {
            width: number;
            height: number;
            /** @description [y, first x, last x, colour], by y then x. */
            spans: [
                number,
                number,
                number,
                string
            ][];
        };
        GradeRequest: {
            /** @description An operation, as /v1/ops takes it. The conventions that it names are binding. */
            problem: {
                [key: string]: unknown;
            };
            /** @description Text as the student typed it, or an object with any of `setup`, `rows`, the operation's results and `png` (base64). */
            answer?: {
                [key: string]: unknown;
            } | unknown[] | string | number | boolean;
            /** @description How to mark, and how much to tell. */
            marking?: {
                /**
                 * @description Whether an answer must show its rows of working.
                 * @default optional
                 * @enum {unknown}
                 */
                working?: "optional" | "required";
                /**
                 * @description Whether a value that follows from the student's own wrong one keeps its marks.
                 * @default true
                 */
                follow_through?: boolean;
                /**
                 * @description How much the reply tells. A hint holds no expected value.
                 * @default full
                 * @enum {unknown}
                 */
                feedback?: "full" | "hint" | "score";
                /** @description How far a value may lie from the true one. It replaces the rules for rounding. */
                tolerance?: number | string;
                /** @description What a mistake costs, from 0 to 1, by its id. */
                costs?: {
                    [key: string]: number | string;
                };
                /**
                 * @description The corner of an answer's PNG that is the pixel (0, 0).
                 * @default either
                 * @enum {unknown}
                 */
                origin?: "either" | "bottom-left" | "top-left";
            };
        };
        GradeReply: {
            correct: boolean;
            score: number;
            /** @description One for each part of the problem's `ask`. */
            parts?: {
                for: string;
                marks: number;
                earned: number;
            }[];
            mistakes?: {
                id: string;
                message: string;
                cost?: number;
            }[];
            notes?: string[];
            feedback?: string;
            /** @description The answer as understood. Sent as `answer`, it gets the same marks. */
            read: {
                [key: string]: unknown;
            };
            unread: {
                line: number;
                text: string;
            }[];
            first_error?: {
                part: string;
                row?: number;
                column?: string;
                /** @enum {unknown} */
                status: "right" | "follow-through" | "wrong" | "missing" | "extra";
                got?: unknown;
                expected?: unknown;
                /**
                 * @description On a fault in work that was not asked for.
                 * @constant
                 */
                asked?: false;
            } | null;
            conventions?: {
                [key: string]: unknown;
            };
            /** @description Unread text or a close second reading could change the score. */
            review: boolean;
            review_reasons: {
                /** @enum {unknown} */
                code: "unread" | "second-reading" | "lost-text" | "other-attempt";
                message: string;
            }[];
            marks?: {
                part: string;
                row?: number;
                column?: string;
                /** @enum {unknown} */
                status: "right" | "follow-through" | "wrong" | "missing" | "extra";
                got?: unknown;
                expected?: unknown;
                /**
                 * @description On a fault in work that was not asked for.
                 * @constant
                 */
                asked?: false;
            }[];
        };
        BatchRequest: {
            /** @description The problem of each submission that has none of its own. */
            problem?: components["schemas"]["Operation"];
            /** @description In place of `problem`: a request for /v1/problems. Each id is a seed. */
            generate?: {
                /** @description The operation to set: `line`, `circle`, `ellipse`, `fill-polygon`, `clip-line`, `clip-polygon`, `transform`, `project` or `bezier`. Generator 2 also has `viewport`, `fill-seed`, `inside`, `clip-point`, `bspline`, `interpolate`, `fractal`, `color`, `light`, `vector`, `matrix`, `plane`, `coordinates` and `framebuffer`. */
                op: string;
                /** @description Which of its algorithms; the first unless given. */
                algorithm?: string;
                /** @description A course whose conventions bind each problem. */
                profile?: string;
                /**
                 * @description How long the working is, and how awkward its numbers. Generator 2's `edge-cases` are for testing a program.
                 * @default medium
                 * @enum {unknown}
                 */
                difficulty?: "easy" | "medium" | "hard" | "edge-cases";
                /** @description Mixed into every seed, so that each assignment sets other problems. */
                assignment?: string | number;
                /**
                 * @description The generator's version. A version's problems never change.
                 * @default 1
                 */
                generator?: number;
                /** @description If given, an id that is not among them is an error, since it was set no problem. */
                seeds?: (string | number)[];
                /**
                 * @description Ignored, so that one request serves both.
                 * @default true
                 */
                key?: boolean;
            };
            /** @description How to mark, and how much to tell. */
            marking?: {
                /**
                 * @description Whether an answer must show its rows of working.
                 * @default optional
                 * @enum {unknown}
                 */
                working?: "optional" | "required";
                /**
                 * @description Whether a value that follows from the student's own wrong one keeps its marks.
                 * @default true
                 */
                follow_through?: boolean;
                /**
                 * @description How much the reply tells. A hint holds no expected value.
                 * @default full
                 * @enum {unknown}
                 */
                feedback?: "full" | "hint" | "score";
                /** @description How far a value may lie from the true one. It replaces the rules for rounding. */
                tolerance?: number | string;
                /** @description What a mistake costs, from 0 to 1, by its id. */
                costs?: {
                    [key: string]: number | string;
                };
                /**
                 * @description The corner of an answer's PNG that is the pixel (0, 0).
                 * @default either
                 * @enum {unknown}
                 */
                origin?: "either" | "bottom-left" | "top-left";
            };
            /** @description Each has an `id`, an `answer`, and perhaps its own `problem`. Or send them as a body of type text/csv, with the other fields in the query. */
            submissions?: {
                id?: string | number;
                answer?: {
                    [key: string]: unknown;
                } | unknown[] | string | number | boolean | null;
                problem?: components["schemas"]["Operation"];
            }[];
            /** @description Or a class list or an LMS's CSV file, as text. */
            export?: string;
            /** @description The roster: ids, or the text of a file of them. It picks the column of ids, and shows who is absent or unknown. */
            students?: (string | number)[] | string;
            /** @description The titles in a CSV class list, where they are not usual ones. */
            columns?: {
                /** @description The title of the column of ids. */
                id?: string;
                /** @description The title of the column of answers. */
                answer?: string;
                /** @description The title of the column of students' own problems. */
                problem?: string;
            };
            /**
             * @description Which of a student's counts. Left out, each submission is a result.
             * @enum {unknown}
             */
            attempt?: "last" | "first" | "best";
            /**
             * @description What will read the CSV file. An LMS gets only the grades that are settled.
             * @default spreadsheet
             * @enum {unknown}
             */
            for?: "spreadsheet" | "moodle" | "moodle-worksheet" | "canvas";
            /** @description Scales the grades to so many points. */
            out_of?: number | string;
            /** @description The LMS's name for the grade. */
            item?: string;
            /**
             * @description Starts a gradebook with a byte-order mark, by which Excel knows UTF-8.
             * @default false
             */
            bom?: boolean;
            /**
             * @description Writes an LMS's file even if the class seems to have answered other problems, and leaves out anyone whom the LMS could not match.
             * @default false
             */
            force?: boolean;
        };
        BatchReply: {
            /** @description What smells of a wrong set-up. */
            warnings: {
                code: string;
                message: string;
                /** @description The student that it is about. */
                id?: string;
                question?: string;
            }[];
            results: {
                correct?: boolean;
                score?: number;
                /** @description One for each part of the problem's `ask`. */
                parts?: {
                    for: string;
                    marks: number;
                    earned: number;
                }[];
                mistakes?: {
                    id: string;
                    message: string;
                    cost?: number;
                }[];
                notes?: string[];
                feedback?: string;
                /** @description The answer as understood. Sent as `answer`, it gets the same marks. */
                read?: {
                    [key: string]: unknown;
                };
                unread?: {
                    line: number;
                    text: string;
                }[];
                first_error?: {
                    part: string;
                    row?: number;
                    column?: string;
                    /** @enum {unknown} */
                    status: "right" | "follow-through" | "wrong" | "missing" | "extra";
                    got?: unknown;
                    expected?: unknown;
                    /**
                     * @description On a fault in work that was not asked for.
                     * @constant
                     */
                    asked?: false;
                } | null;
                conventions?: {
                    [key: string]: unknown;
                };
                /** @description Unread text or a close second reading could change the score. */
                review?: boolean;
                review_reasons?: {
                    /** @enum {unknown} */
                    code: "unread" | "second-reading" | "lost-text" | "other-attempt";
                    message: string;
                }[];
                marks?: {
                    part: string;
                    row?: number;
                    column?: string;
                    /** @enum {unknown} */
                    status: "right" | "follow-through" | "wrong" | "missing" | "extra";
                    got?: unknown;
                    expected?: unknown;
                    /**
                     * @description On a fault in work that was not asked for.
                     * @constant
                     */
                    asked?: false;
                }[];
                id: string | number | null;
                /**
                 * @description With `students` or `attempt`; and of a row that is absent.
                 * @enum {unknown}
                 */
                status?: "present" | "absent" | "unknown";
                attempts?: number;
                /** @description The one that counts, from 1. */
                attempt?: number;
                /** @description The index of the first result with this id. */
                duplicate_of?: number;
                problem?: components["schemas"]["Operation"];
                error?: components["schemas"]["Error"];
            }[];
            summary: {
                count: number;
                marked: number;
                correct: number;
                /** @description How many a person should look at: `review` or an `error`. */
                review: number;
                /** @description Of those that were marked. */
                mean: number | null;
                /** @description How many made each mistake, the commonest first. */
                mistakes: {
                    [key: string]: number;
                };
            };
            notes: string[];
        };
        ProblemsRequest: {
            /** @description The operation to set: `line`, `circle`, `ellipse`, `fill-polygon`, `clip-line`, `clip-polygon`, `transform`, `project` or `bezier`. Generator 2 also has `viewport`, `fill-seed`, `inside`, `clip-point`, `bspline`, `interpolate`, `fractal`, `color`, `light`, `vector`, `matrix`, `plane`, `coordinates` and `framebuffer`. */
            op: string;
            /** @description Which of its algorithms; the first unless given. */
            algorithm?: string;
            /** @description A course whose conventions bind each problem. */
            profile?: string;
            /**
             * @description How long the working is, and how awkward its numbers. Generator 2's `edge-cases` are for testing a program.
             * @default medium
             * @enum {unknown}
             */
            difficulty?: "easy" | "medium" | "hard" | "edge-cases";
            /** @description Mixed into every seed, so that each assignment sets other problems. */
            assignment?: string | number;
            /**
             * @description The generator's version. A version's problems never change.
             * @default 1
             */
            generator?: number;
            /** @description One problem is made from each, such as a student's id. */
            seeds: (string | number)[];
            /**
             * @description False leaves a worksheet's answer key out.
             * @default true
             */
            key?: boolean;
            /**
             * @description Gives generator 1's problems a `sheet`, as the others always have.
             * @default false
             */
            sheets?: boolean;
            /**
             * @description Adds a `figure` to each problem that has something to plot.
             * @default false
             */
            figures?: boolean;
            /** @description How those are drawn. */
            figure?: {
                /**
                 * @description In pixels. The height follows from what is shown.
                 * @default 640
                 */
                width?: number;
                /**
                 * @description The colours.
                 * @default light
                 * @enum {unknown}
                 */
                theme?: "light" | "dark";
                /**
                 * @description The density of pixels: 2 gives the same layout with twice as many each way.
                 * @default 1
                 */
                scale?: number | string;
                /** @description In place of the figure's own. */
                title?: string;
                /** @description Any colour, or `transparent`. Left out, it is the theme's. */
                background?: string;
            };
        };
        ProblemsReply: {
            problems: {
                seed: string;
                /** @description An operation, ready to run or mark. */
                problem: {
                    [key: string]: unknown;
                };
                /** @description Plain text, ready to print. */
                statement: string;
                /** @description Of an edge case: it completes 'It fails when'. */
                kind?: string;
                sheet?: components["schemas"]["Sheet"];
                /** @description With `figures`: the givens, as SVG. */
                figure?: string;
            }[];
        };
        Generators: {
            /** @description The newest is last. */
            generators: {
                generator: number;
                ops: {
                    op: string;
                    family: string;
                    summary: string;
                    difficulties: string[];
                    algorithms: string[];
                    by_algorithm: {
                        [key: string]: {
                            help: string;
                        };
                    };
                }[];
            }[];
            profiles: {
                name: string;
                title?: string;
            }[];
        };
        PapersRequest: {
            /** @description The file that the instructor keeps. */
            paper: components["schemas"]["Paper"];
            /** @description Their ids, or the text of a file of them. Letter case and spaces change no one's numbers. */
            students: (string | number)[] | string;
            /**
             * @description Adds the model answers. A caller with no key on a locked daemon gets none.
             * @default false
             */
            key?: boolean;
            /**
             * @description In print, with `key`, leaves out the pages that students write on.
             * @default false
             */
            key_only?: boolean;
            /**
             * @description In JSON, tries many draws, and warns of those that are broken, trivial or too few.
             * @default true
             */
            check?: boolean;
            /**
             * @description In JSON, adds the `figure` of each question that has one, as SVG.
             * @default false
             */
            figures?: boolean;
            /**
             * @description The colours of those figures.
             * @default light
             * @enum {unknown}
             */
            theme?: "light" | "dark";
        };
        PapersReply: {
            /** @description What smells of a wrong set-up. */
            warnings: {
                code: string;
                message: string;
                /** @description The student that it is about. */
                id?: string;
                question?: string;
            }[];
            title?: string;
            instructions?: string;
            out_of: number;
            /** @description For a hand-in. */
            fingerprint: string;
            papers: {
                id: string;
                questions: {
                    id: string;
                    marks: number;
                    /** @description The question that it is a part of. */
                    of?: string;
                    /** @description An operation, ready to run or mark. */
                    problem?: {
                        [key: string]: unknown;
                    };
                    /** @description Plain text, ready to print. */
                    statement?: string;
                    /** @description The start of the statement, which the other parts share. */
                    stem?: string;
                    /** @description The binding conventions, if the statement is your own. */
                    rules?: string;
                    sheet?: components["schemas"]["Sheet"];
                    /** @description With `figures`: the givens, as SVG. */
                    figure?: string;
                    /** @description With `key`: the model answer. */
                    answer?: {
                        [key: string]: unknown;
                    };
                    /** @description With `key`: what its `ask` could name. */
                    askable?: {
                        for: string;
                        label: string;
                        type: string;
                        columns?: {
                            key: string;
                            label: string;
                            /** @description If `columns` is left out. */
                            asked: boolean;
                        }[];
                    }[];
                    error?: components["schemas"]["Error"];
                }[];
            }[];
        };
        PaperMarksRequest: {
            /** @description The file that the papers were made from. */
            paper: components["schemas"]["Paper"];
            /** @description Each has an `id` and `answers`. A later one with the same id is a later attempt. */
            submissions?: {
                id: string | number;
                /** @description By question id; or a hand-in. */
                answers?: {
                    [key: string]: unknown;
                } | string;
            }[];
            /** @description Or an LMS's CSV file, as text. It may also be a body of type text/csv, with the other fields in the query. */
            export?: string;
            /** @description The roster: ids, or the text of a file of them. It picks the column of ids, orders the results, and shows who is absent or unknown. */
            students?: (string | number)[] | string;
            /** @description The titles of the export's columns, where they would be taken wrongly. */
            columns?: {
                id?: string;
                hand_in?: string;
                /** @description By question id. */
                answers?: {
                    [key: string]: string;
                };
            };
            /**
             * @description Which of a student's counts.
             * @default last
             * @enum {unknown}
             */
            attempt?: "last" | "first" | "best";
            /** @description Marks and comments that a person gave. Each settles a `review`. */
            overrides?: {
                /** @description The student's. */
                id: string | number;
                /** @description Its id. Left out, the override is of the whole paper. */
                question?: string | number;
                /** @description In marks. Left out, the marker's estimate is accepted. */
                earned?: number | string;
                /** @description For the student. */
                comment?: string;
                /** @description Of the answer that was looked at, from the results. If the answer or its problem is another by now, the override is not applied. */
                digest?: string;
            }[];
            /** @description A student's id. No one else is marked, and a marked paper has no first page. */
            only?: string | number;
            /**
             * @description What will read the CSV file. An LMS gets only the grades that are settled.
             * @default spreadsheet
             * @enum {unknown}
             */
            for?: "spreadsheet" | "moodle" | "moodle-worksheet" | "canvas";
            /** @description Scales the grades to so many points. */
            out_of?: number | string;
            /** @description The LMS's name for the grade. */
            item?: string;
            /**
             * @description Starts a gradebook with a byte-order mark, by which Excel knows UTF-8.
             * @default false
             */
            bom?: boolean;
            /**
             * @description Writes an LMS's file even if the class seems to have answered other problems, and leaves out anyone whom the LMS could not match.
             * @default false
             */
            force?: boolean;
        };
        PaperMarksReply: {
            results: {
                /** @description A person should look, and none has. */
                review: boolean;
                review_reasons: {
                    code: string;
                    message: string;
                }[];
                overridden: boolean;
                comment?: string;
                /** @description Of what was handed in, for an override. */
                digest: string;
                questions: {
                    /** @description A person should look, and none has. */
                    review: boolean;
                    review_reasons: {
                        code: string;
                        message: string;
                    }[];
                    overridden: boolean;
                    comment?: string;
                    /** @description Of what was handed in, for an override. */
                    digest: string;
                    correct?: boolean;
                    score?: number;
                    /** @description One for each part of the problem's `ask`. */
                    parts?: {
                        for: string;
                        marks: number;
                        earned: number;
                    }[];
                    mistakes?: {
                        id: string;
                        message: string;
                        cost?: number;
                    }[];
                    notes?: string[];
                    feedback?: string;
                    /** @description The answer as understood. Sent as `answer`, it gets the same marks. */
                    read?: {
                        [key: string]: unknown;
                    };
                    unread?: {
                        line: number;
                        text: string;
                    }[];
                    first_error?: {
                        part: string;
                        row?: number;
                        column?: string;
                        /** @enum {unknown} */
                        status: "right" | "follow-through" | "wrong" | "missing" | "extra";
                        got?: unknown;
                        expected?: unknown;
                        /**
                         * @description On a fault in work that was not asked for.
                         * @constant
                         */
                        asked?: false;
                    } | null;
                    id: string;
                    marks: number;
                    /** @description Null if it has no mark. */
                    earned: number | null;
                    /** @description As it was handed in. */
                    answer?: unknown;
                    error?: components["schemas"]["Error"];
                }[];
                id: string;
                name?: string;
                /** @enum {unknown} */
                status: "present" | "absent" | "unknown";
                /** @description Null if nothing has a mark. */
                total: number | null;
                out_of: number;
                attempts: number;
                /** @description The one that counts, from 1. */
                attempt?: number;
                /** @description The id whose problems were answered. */
                seed: string;
                notes: string[];
            }[];
            summary: {
                questions: {
                    count: number;
                    marked: number;
                    correct: number;
                    /** @description How many a person should look at: `review` or an `error`. */
                    review: number;
                    /** @description Of those that were marked. */
                    mean: number | null;
                    /** @description How many made each mistake, the commonest first. */
                    mistakes: {
                        [key: string]: number;
                    };
                    id: string;
                    marks: number;
                }[];
                count: number;
                marked: number;
                absent: number;
                unknown: number;
                review: number;
                out_of: number;
                /** @description Of the totals. A question's is a share of its marks. */
                mean: number | null;
                mistakes: {
                    [key: string]: number;
                };
                /** @description What each of those mistakes is. */
                hints: {
                    [key: string]: string;
                };
            };
            /** @description What smells of a wrong set-up. */
            warnings: {
                code: string;
                message: string;
                /** @description The student that it is about. */
                id?: string;
                question?: string;
            }[];
            /** @description Which of the export's columns were read. */
            columns?: {
                /** @enum {unknown} */
                lms: "other" | "moodle-quiz" | "moodle-worksheet" | "canvas" | "google-forms";
                titles: string[];
                id?: string;
                hand_in?: string;
                answers?: {
                    [key: string]: string;
                };
            };
        };
        PaperGradebookRequest: {
            /** @description The file that the papers were made from. */
            paper: components["schemas"]["Paper"];
            /** @description Each has an `id` and `answers`. A later one with the same id is a later attempt. */
            submissions?: {
                id: string | number;
                /** @description By question id; or a hand-in. */
                answers?: {
                    [key: string]: unknown;
                } | string;
            }[];
            /** @description Or an LMS's CSV file, as text. It may also be a body of type text/csv, with the other fields in the query. */
            export?: string;
            /** @description The roster: ids, or the text of a file of them. It picks the column of ids, orders the results, and shows who is absent or unknown. */
            students?: (string | number)[] | string;
            /** @description The titles of the export's columns, where they would be taken wrongly. */
            columns?: {
                id?: string;
                hand_in?: string;
                /** @description By question id. */
                answers?: {
                    [key: string]: string;
                };
            };
            /**
             * @description Which of a student's counts.
             * @default last
             * @enum {unknown}
             */
            attempt?: "last" | "first" | "best";
            /** @description Marks and comments that a person gave. Each settles a `review`. */
            overrides?: {
                /** @description The student's. */
                id: string | number;
                /** @description Its id. Left out, the override is of the whole paper. */
                question?: string | number;
                /** @description In marks. Left out, the marker's estimate is accepted. */
                earned?: number | string;
                /** @description For the student. */
                comment?: string;
                /** @description Of the answer that was looked at, from the results. If the answer or its problem is another by now, the override is not applied. */
                digest?: string;
            }[];
            /** @description A student's id. No one else is marked, and a marked paper has no first page. */
            only?: string | number;
            /**
             * @description What will read the CSV file. An LMS gets only the grades that are settled.
             * @default spreadsheet
             * @enum {unknown}
             */
            for?: "spreadsheet" | "moodle" | "moodle-worksheet" | "canvas";
            /** @description Scales the grades to so many points. */
            out_of?: number | string;
            /** @description The LMS's name for the grade. */
            item?: string;
            /**
             * @description Starts a gradebook with a byte-order mark, by which Excel knows UTF-8.
             * @default false
             */
            bom?: boolean;
            /**
             * @description Writes an LMS's file even if the class seems to have answered other problems, and leaves out anyone whom the LMS could not match.
             * @default false
             */
            force?: boolean;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
export interface Operations {
    "line": { request: components["schemas"]["LineRequest"]; reply: components["schemas"]["LineReply"] };
    "circle": { request: components["schemas"]["CircleRequest"]; reply: components["schemas"]["CircleReply"] };
    "ellipse": { request: components["schemas"]["EllipseRequest"]; reply: components["schemas"]["EllipseReply"] };
    "arc": { request: components["schemas"]["ArcRequest"]; reply: components["schemas"]["ArcReply"] };
    "conic": { request: components["schemas"]["ConicRequest"]; reply: components["schemas"]["ConicReply"] };
    "point": { request: components["schemas"]["PointRequest"]; reply: components["schemas"]["PointReply"] };
    "marker": { request: components["schemas"]["MarkerRequest"]; reply: components["schemas"]["MarkerReply"] };
    "polyline": { request: components["schemas"]["PolylineRequest"]; reply: components["schemas"]["PolylineReply"] };
    "polygon": { request: components["schemas"]["PolygonRequest"]; reply: components["schemas"]["PolygonReply"] };
    "rectangle": { request: components["schemas"]["RectangleRequest"]; reply: components["schemas"]["RectangleReply"] };
    "path": { request: components["schemas"]["PathRequest"]; reply: components["schemas"]["PathReply"] };
    "fill-polygon": { request: components["schemas"]["FillPolygonRequest"]; reply: components["schemas"]["FillPolygonReply"] };
    "fill-seed": { request: components["schemas"]["FillSeedRequest"]; reply: components["schemas"]["FillSeedReply"] };
    "triangle": { request: components["schemas"]["TriangleRequest"]; reply: components["schemas"]["TriangleReply"] };
    "inside": { request: components["schemas"]["InsideRequest"]; reply: components["schemas"]["InsideReply"] };
    "text": { request: components["schemas"]["TextRequest"]; reply: components["schemas"]["TextReply"] };
    "clip-text": { request: components["schemas"]["ClipTextRequest"]; reply: components["schemas"]["ClipTextReply"] };
    "clip-point": { request: components["schemas"]["ClipPointRequest"]; reply: components["schemas"]["ClipPointReply"] };
    "clip-line": { request: components["schemas"]["ClipLineRequest"]; reply: components["schemas"]["ClipLineReply"] };
    "clip-polygon": { request: components["schemas"]["ClipPolygonRequest"]; reply: components["schemas"]["ClipPolygonReply"] };
    "transform": { request: components["schemas"]["TransformRequest"]; reply: components["schemas"]["TransformReply"] };
    "viewport": { request: components["schemas"]["ViewportRequest"]; reply: components["schemas"]["ViewportReply"] };
    "project": { request: components["schemas"]["ProjectRequest"]; reply: components["schemas"]["ProjectReply"] };
    "bezier": { request: components["schemas"]["BezierRequest"]; reply: components["schemas"]["BezierReply"] };
    "bspline": { request: components["schemas"]["BsplineRequest"]; reply: components["schemas"]["BsplineReply"] };
    "interpolate": { request: components["schemas"]["InterpolateRequest"]; reply: components["schemas"]["InterpolateReply"] };
    "fractal": { request: components["schemas"]["FractalRequest"]; reply: components["schemas"]["FractalReply"] };
    "color": { request: components["schemas"]["ColorRequest"]; reply: components["schemas"]["ColorReply"] };
    "light": { request: components["schemas"]["LightRequest"]; reply: components["schemas"]["LightReply"] };
    "mesh": { request: components["schemas"]["MeshRequest"]; reply: components["schemas"]["MeshReply"] };
    "vector": { request: components["schemas"]["VectorRequest"]; reply: components["schemas"]["VectorReply"] };
    "matrix": { request: components["schemas"]["MatrixRequest"]; reply: components["schemas"]["MatrixReply"] };
    "plane": { request: components["schemas"]["PlaneRequest"]; reply: components["schemas"]["PlaneReply"] };
    "coordinates": { request: components["schemas"]["CoordinatesRequest"]; reply: components["schemas"]["CoordinatesReply"] };
    "framebuffer": { request: components["schemas"]["FramebufferRequest"]; reply: components["schemas"]["FramebufferReply"] };
}
