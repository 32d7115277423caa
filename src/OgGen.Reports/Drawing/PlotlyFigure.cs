using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace OgGen.Reports;

/// <summary>A chart as a figure for plotly.js.</summary>
internal static class PlotlyFigure
{
    // Every text has passed through Text, so none can end the script element that holds the figure.
    private static readonly JsonWriterOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The script. Without surfaces it is a quarter of the size.</summary>
    public static Stream OpenScript(bool drawsSurfaces = false) =>
        typeof(PlotlyFigure).Assembly.GetManifestResourceStream(drawsSurfaces ? "plotly.js" : "plotly-basic.js")!;

    public static string ToJson(Chart chart)
    {
        var figure = new JsonObject
        {
            ["data"] = chart.Surface is { } surface
                ? new JsonArray(Trace(surface))
                : new JsonArray([.. chart.Series.Select(Trace)]),
            ["layout"] = Layout(chart),

            // A chart without a title is part of a document, where a row of tools would be in the way.
            ["config"] = new JsonObject
            {
                ["responsive"] = true,
                ["displaylogo"] = false,
                ["displayModeBar"] = chart.Title.Length > 0 ? "hover" : false,
            },
        };
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, Unescaped))
        {
            figure.WriteTo(json);
        }

        return System.Text.Encoding.UTF8.GetString(stream.ToArray());
    }

    private static JsonObject Trace(ChartSeries series, int position)
    {
        if (series.X.Count != series.Y.Count)
        {
            throw new ArgumentException($"The series {series.Name} has {series.X.Count} places but {series.Y.Count} values.");
        }

        var color = series.Color ?? Palette.Of(position);
        var trace = new JsonObject
        {
            ["name"] = Text(series.Name),
            ["x"] = Numbers(series.IsHorizontal ? series.Y : series.X),
            ["y"] = Numbers(series.IsHorizontal ? series.X : series.Y),
            ["marker"] = new JsonObject { ["color"] = series.PointColors is { } colors ? Texts(colors) : Text(color) },
        };
        if (series.Style is SeriesStyle.Line or SeriesStyle.Dashed or SeriesStyle.Points or SeriesStyle.LineWithPoints)
        {
            trace["mode"] = series.Style == SeriesStyle.Points || series.X.Count == 1 ? "markers"
                : series.Style == SeriesStyle.LineWithPoints ? "lines+markers"
                : "lines";
            trace["line"] =
                new JsonObject { ["color"] = Text(color), ["dash"] = series.Style == SeriesStyle.Dashed ? "dash" : "solid" };
        }
        else
        {
            (trace["type"], trace["orientation"]) = ("bar", series.IsHorizontal ? "h" : "v");
            trace["width"] = series.Thickness is { } thickness ? Numbers(thickness) : null;
        }

        return trace;
    }

    private static JsonObject Trace(ChartSurface surface) => new()
    {
        ["type"] = "surface",
        ["x"] = Numbers(surface.X),
        ["y"] = Numbers(surface.Y),
        ["z"] = new JsonArray([.. surface.Z.Select(Numbers)]),
        ["colorscale"] = "Viridis",
        ["showscale"] = false,
    };

    private static JsonObject Scene(Chart chart, ChartSurface surface)
    {
        static JsonObject Titled(string label) => new() { ["title"] = new JsonObject { ["text"] = Text(label) } };

        return new()
        {
            ["xaxis"] = Titled(chart.XLabel),
            ["yaxis"] = Titled(chart.YLabel),
            ["zaxis"] = Titled(surface.ZLabel),
            ["aspectmode"] = "cube",
            ["camera"] = new JsonObject { ["eye"] = new JsonObject { ["x"] = -1.3, ["y"] = -1.8, ["z"] = 0.7 } },
        };
    }

    private static JsonObject VerticalLine(double x) => new()
    {
        ["type"] = "line",
        ["x0"] = x,
        ["x1"] = x,
        ["yref"] = "paper",
        ["y0"] = 0,
        ["y1"] = 1,
        ["line"] = new JsonObject { ["color"] = Palette.Ink, ["dash"] = "dash", ["width"] = 1 },
    };

    private static JsonObject Layout(Chart chart)
    {
        var isHorizontal = chart.Series.Any(series => series.IsHorizontal);
        var (x, y) = (Axis(chart.XLabel, chart.XFormat), Axis(chart.YLabel, chart.YFormat));
        var (places, values) = isHorizontal ? (y, x) : (x, y);
        y["type"] = chart.LogY ? "log" : "linear";
        (values["showgrid"], values["zeroline"]) = (true, chart.IncludesZero);
        (values["rangemode"], values["ticksuffix"]) = (chart.IncludesZero ? "tozero" : "normal", Text(chart.ValueSuffix));
        if (chart.Series.FirstOrDefault(series => series.Labels is not null) is { } labelled)
        {
            (places["tickvals"], places["ticktext"]) = (Numbers(labelled.X), Texts(labelled.Labels!));
        }

        var legendAbove = chart.Series.Count > 1 && chart.Legend == LegendPosition.Above;
        return new JsonObject
        {
            ["title"] = new JsonObject
            {
                ["text"] = Text(chart.Title),
                ["font"] = new JsonObject { ["size"] = 15 },
                ["y"] = 1 - (16.0 / chart.Height),
                ["yanchor"] = "top",
            },
            ["font"] =
                new JsonObject { ["family"] = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif", ["color"] = Palette.Ink },
            ["margin"] = new JsonObject
            {
                ["t"] = (chart.Title.Length > 0 ? 48 : 12) + (legendAbove ? 24 : 0),
                ["r"] = chart.Title.Length > 0 ? 36 : 16,
                ["b"] = 40,
                ["l"] = 40,
            },
            ["modebar"] = new JsonObject { ["orientation"] = "v" },
            ["xaxis"] = x,
            ["yaxis"] = y,
            ["barmode"] = chart.Series.Any(series => series.Style == SeriesStyle.StackedHorizontalBars) ? "stack" : "group",
            ["hovermode"] = isHorizontal ? "y unified" : "x unified",
            ["showlegend"] = chart.Series.Count > 1,
            ["legend"] = Legend(chart.Legend),
            ["shapes"] = chart.MarkedX is { } marked ? new JsonArray(VerticalLine(marked)) : [],
            ["scene"] = chart.Surface is { } surface ? Scene(chart, surface) : [],
        };
    }

    private static JsonObject Axis(string label, string? format) => new()
    {
        ["title"] = new JsonObject { ["text"] = Text(label), ["standoff"] = 10 },
        ["tickformat"] = Text(format),
        ["automargin"] = true,
        ["showgrid"] = false,
        ["gridcolor"] = Palette.Grey,
        ["zeroline"] = false,
        ["zerolinecolor"] = "black",
        ["ticks"] = "outside",
        ["tickcolor"] = Palette.Grey,
    };

    private static JsonObject Legend(LegendPosition position)
    {
        var (x, xAnchor, y, yAnchor) = position switch
        {
            LegendPosition.TopLeft => (0.01, "left", 0.99, "top"),
            LegendPosition.TopRight => (0.99, "right", 0.99, "top"),
            LegendPosition.BottomLeft => (0.01, "left", 0.02, "bottom"),
            LegendPosition.BottomRight => (0.99, "right", 0.02, "bottom"),
            LegendPosition.Beside => (1.02, "left", 0.5, "middle"),
            _ => (0, "left", 1, "bottom"),
        };
        return new()
        {
            ["x"] = x,
            ["xanchor"] = xAnchor,
            ["y"] = y,
            ["yanchor"] = yAnchor,
            ["orientation"] = position == LegendPosition.Above ? "h" : "v",
            ["traceorder"] = "normal",
        };
    }

    private static JsonArray Numbers(IEnumerable<double> values) =>
        new([.. values.Select(value => double.IsFinite(value) ? (JsonNode)value : null)]);

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(Text)]);

    // plotly.js reads tags and entities in every text.
    private static JsonNode Text(string? text) => (text ?? "").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
