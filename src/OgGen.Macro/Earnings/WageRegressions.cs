namespace OgGen.Macro;

/// <summary>
/// Log hourly wages as cubics in age, for seven lifetime-income groups: DeBacker, Evans, Magnusson, Phillips, Ramnath and
/// Swift (2017), "The Distributional Effects of Redistributional Tax Policy". The shares left at 100 are OG-USA's assumption.
/// </summary>
internal static class WageRegressions
{
    public const int FirstAge = 21;
    public const int Ages = 80;

    private static readonly (double Constant, double Linear, double Quadratic, double Cubic, double ShareLeft)[] Groups =
    [
        (3.41, -0.09720122, 0.00247639, -0.00001842, 0.47),
        (0.69689692, 0.05995294, -0.00004086, -0.00000521, 0.5),
        (-0.78761958, 0.17654618, -0.00240656, 0.00001039, 0.5),
        (-1.11, 0.21168263, -0.00306555, 0.00001438, 0.5),
        (-0.93939272, 0.21638731, -0.00321041, 0.00001579, 0.5),
        (1.6, 0.04500235, 0.00094253, -0.0000147, 0.7),
        (1.89, 0.09229392, 0.00012902, -0.00001169, 0.5),
    ];

    public static ImmutableArray<double> Shares { get; } = [0.25, 0.25, 0.2, 0.1, 0.1, 0.09, 0.01];

    public static ImmutableArray<double> Midpoints { get; } = [0.125, 0.375, 0.6, 0.75, 0.85, 0.945, 0.995];

    /// <summary>
    /// OG-USA's two ways to split the top 1%. Each new group is a multiple of one of the seven. The long factors are incomes
    /// relative to the top 1%'s, from Piketty and Saez (2003, updated to 2018); the short ones are OG-USA's own.
    /// </summary>
    public static (double Share, int Group, double Factor)[][] TopSplits { get; } =
    [
        [
            (0.25, 0, 1), (0.25, 1, 1), (0.2, 2, 1), (0.1, 3, 1), (0.1, 4, 1), (0.09, 5, 1),
            (0.005, 6, 0.458759521), (0.004, 6, 0.847252448), (0.001, 6, 4.317192601),
        ],
        [
            (0.25, 0, 1), (0.25, 1, 1), (0.2, 2, 1), (0.1, 3, 1), (0.1, 4, 1), (0.09, 5, 1.25),
            (0.005, 6, 0.458759521 * 2.75), (0.004, 6, 0.847252448 * 3.5),
            (0.0009, 6, 2.713698465 * 3.5), (0.0001, 6, 18.74863983 * 4),
        ],
    ];

    /// <summary>Wages at ages 21 to 100 (rows) for the seven groups.</summary>
    public static Matrix<double> Wages() =>
        Matrix<double>.Build.DenseOfColumns(Groups.Select(group =>
        {
            double Wage(double age) =>
                Math.Exp(group.Constant + group.Linear * age + group.Quadratic * age * age + group.Cubic * age * age * age);

            var observed = Arrays.Vector(OldAgeEarnings.LastObservedAge - FirstAge + 1, i => Wage(FirstAge + i));
            var oldAge = new OldAgeEarnings(observed[^1], group.Linear, group.Quadratic, group.Cubic, group.ShareLeft);
            return observed.Concat(oldAge.Fit().Values);
        }));
}
