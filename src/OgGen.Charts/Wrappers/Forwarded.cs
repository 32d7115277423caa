using System.Runtime.CompilerServices;
using OgGen.Charts;

[assembly: TypeForwardedTo(typeof(Chart))]
[assembly: TypeForwardedTo(typeof(ChartSeries))]
[assembly: TypeForwardedTo(typeof(ChartSurface))]
[assembly: TypeForwardedTo(typeof(LegendPosition))]
[assembly: TypeForwardedTo(typeof(SeriesStyle))]
