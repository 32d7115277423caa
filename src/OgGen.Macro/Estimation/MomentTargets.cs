using System.Text.Json;
using OgGen.Json;

namespace OgGen.Macro;

/// <summary>How the errors in the moments are weighed against each other.</summary>
public enum Weighting
{
    /// <summary>Each by the inverse of its sampling variance.</summary>
    Diagonal,

    /// <summary>All alike, so that the variance of logs, far the largest moment, dominates.</summary>
    Identity,

    /// <summary>By the inverse of their covariance, without the last share, which the others imply.</summary>
    Optimal,
}

/// <summary>The <see cref="WealthMoments"/> of the data, and their sampling covariance.</summary>
public sealed class MomentTargets
{
    private const string MomentsKey = "data_moments";
    private const string CovarianceKey = "moment_covariance";
    private const double SymmetryTolerance = 1e-9;
    private const double SmallestEigenvalue = 1e-10;

    private readonly Matrix<double> covariance;

    /// <summary>Takes the caller's own moments and their covariance.</summary>
    public MomentTargets(IReadOnlyList<double> moments, Matrix<double> covariance)
    {
        Check.That(
            moments.Count > WealthMoments.Summaries,
            $"{MomentsKey} must have a share for each group, then the Gini coefficient and the variance of logs. It has "
            + $"{moments.Count} values.");
        Check.Finite(moments, MomentsKey);
        Check.Shape(covariance, moments.Count, moments.Count, CovarianceKey);
        Check.Finite(covariance.ToRowMajorArray(), CovarianceKey);
        foreach (var (k, l, value) in covariance.EnumerateIndexed())
        {
            Check.That(k != l || value >= 0, $"{CovarianceKey} has a negative variance, {value.Show()}, in row {k + 1}.");
            var size = Math.Max(Math.Abs(value), Math.Sqrt(Math.Abs(covariance[k, k] * covariance[l, l])));
            Check.That(
                Math.Abs(value - covariance[l, k]) <= SymmetryTolerance * size,
                $"{CovarianceKey} must be symmetric, but row {k + 1}, column {l + 1} differs from row {l + 1}, column {k + 1}.");
        }

        (Moments, this.covariance) = ([.. moments], (covariance + covariance.Transpose()) / 2);
    }

    /// <summary>The moments.</summary>
    public ImmutableArray<double> Moments { get; }

    /// <summary>A copy of their covariance.</summary>
    public Matrix<double> Covariance => covariance.Clone();

    /// <summary>The survey years that the moments come from; none for the caller's own data.</summary>
    public ImmutableArray<int> Years { get; private init; } = [];

    /// <summary>How the covariance was drawn, or null if the caller gave it.</summary>
    public BootstrapOptions? Bootstrap { get; private init; }

    /// <summary>Measures a sample, and finds the covariance by the bootstrap.</summary>
    public static MomentTargets FromSample(
        WealthSample sample, IReadOnlyList<double> binWeights, BootstrapOptions? options = null,
        CancellationToken cancellation = default) =>
        new(sample.Moments(binWeights), sample.MomentCovariance(binWeights, options, cancellation))
        {
            Years = sample.Years,
            Bootstrap = options ?? new(),
        };

    /// <summary>Reads a JSON object with the list <c>data_moments</c> and the matrix <c>moment_covariance</c>.</summary>
    public static MomentTargets FromJson(JsonItem json)
    {
        var moments = json.Require(MomentsKey).Numbers();
        var rows = new List<double[]>();
        foreach (var row in json.Require(CovarianceKey).List())
        {
            rows.Add(row.Numbers());
            Check.Length(rows[^1].Length, moments.Length, $"{row.Place}: A row of {CovarianceKey}, like {MomentsKey},");
        }

        try
        {
            return new(moments, Arrays.Matrix(rows.Count, moments.Length, (k, l) => rows[k][l]));
        }
        catch (InputException error)
        {
            throw new InputException($"{json.Place}: {error.Message}", error);
        }
    }

    /// <summary>The weighting matrix.</summary>
    public Matrix<double> Weights(Weighting weighting) => weighting switch
    {
        Weighting.Identity => Matrix<double>.Build.DenseIdentity(Moments.Length),
        Weighting.Diagonal =>
            Arrays.Matrix(Moments.Length, Moments.Length, (k, l) => k == l && covariance[k, k] > 0 ? 1 / covariance[k, k] : 0),
        Weighting.Optimal => OptimalWeights() ?? throw new InputException(
            "The moments' covariance is singular even without the last share, "
            + "so there is no optimal weighting and no second step. "
            + "Use more bootstrap draws, or the diagonal weighting in one step."),
        _ => throw new InputException("The weighting must be identity, diagonal or optimal."),
    };

    /// <summary>The weighted sum of squared errors that the estimator minimises.</summary>
    public double Objective(IReadOnlyList<double> modelMoments, Weighting weighting) =>
        Objective(modelMoments, Weights(weighting));

    internal double Objective(IReadOnlyList<double> modelMoments, Matrix<double> weights)
    {
        var errors = Errors(modelMoments);
        return errors * (weights * errors);
    }

    /// <summary>Writes the members that <see cref="FromJson"/> reads.</summary>
    internal void WriteMembers(Utf8JsonWriter json)
    {
        json.Write(MomentsKey, Moments);
        json.Write(CovarianceKey, covariance);
    }

    internal Vector<double> Errors(IReadOnlyList<double> modelMoments)
    {
        Check.Length(modelMoments.Count, Moments.Length, "The model's moments");
        Check.Finite(modelMoments, "The model's moments");
        return Vector<double>.Build.Dense(Moments.Length, k => modelMoments[k] - Moments[k]);
    }

    internal double StandardDeviation(int moment) => Math.Sqrt(covariance[moment, moment]);

    /// <summary>The optimal weights, or null if the covariance is singular.</summary>
    internal Matrix<double>? OptimalWeights()
    {
        var lastShare = Moments.Length - WealthMoments.Summaries - 1;
        var kept = covariance.RemoveRow(lastShare).RemoveColumn(lastShare);
        var deviations = kept.Diagonal().PointwiseSqrt();
        if (deviations.Exists(deviation => deviation == 0))
        {
            return null;
        }

        // The variances span many orders of magnitude, so the correlations are inverted instead.
        var scale = deviations.OuterProduct(deviations);
        var correlations = kept.PointwiseDivide(scale);
        return correlations.Evd(Symmetricity.Symmetric).EigenValues.Real().Minimum() < SmallestEigenvalue
            ? null
            : correlations.Inverse().PointwiseDivide(scale)
                .InsertRow(lastShare, Vector<double>.Build.Dense(kept.RowCount))
                .InsertColumn(lastShare, Vector<double>.Build.Dense(Moments.Length));
    }
}
