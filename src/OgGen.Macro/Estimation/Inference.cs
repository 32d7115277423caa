using MathNet.Numerics;

namespace OgGen.Macro;

/// <summary>What decided a discount factor. Only an <see cref="Estimated"/> one has a standard error.</summary>
public enum EstimateStatus
{
    /// <summary>The data.</summary>
    Estimated,

    /// <summary>Its bounds, which are equal.</summary>
    Fixed,

    /// <summary>Its lower bound.</summary>
    AtLowerBound,

    /// <summary>Its upper bound.</summary>
    AtUpperBound,

    /// <summary>Nothing: other values would fit as well.</summary>
    NotIdentified,
}

/// <summary>A χ² test of whether the model matches the data.</summary>
/// <param name="Statistic">At a smooth minimum under the optimal weighting, Hansen's statistic.</param>
/// <param name="DegreesOfFreedom">The independent moments, less the discount factors that they identify.</param>
/// <param name="PValue">The chance of so large a statistic if the model were true.</param>
public sealed record FitTest(double Statistic, int DegreesOfFreedom, double PValue)
{
    /// <summary>Whether the data reject the model at the 5% level.</summary>
    public bool Rejects => PValue < 0.05;
}

/// <summary>Standard errors and the test of fit, at given discount factors.</summary>
public sealed class Inference
{
    /// <summary>Eigenvalues below this fraction of the largest count as zero.</summary>
    private const double RankTolerance = 1e-10;

    /// <summary>How much of a factor may lie in the directions that the moments do not see.</summary>
    private const double IdentificationTolerance = 1e-6;

    /// <summary>Applies the sandwich formula, taking factors at a bound as known.</summary>
    /// <param name="discountFactors">The annual discount factors.</param>
    /// <param name="modelMoments">The model's moments there.</param>
    /// <param name="jacobian">Their slopes, with a row for each moment and a column for each factor.</param>
    /// <param name="targets">The data's moments.</param>
    /// <param name="weighting">The weighting that the factors were estimated with.</param>
    /// <param name="bounds">The bounds that they were estimated within.</param>
    public Inference(
        IReadOnlyList<double> discountFactors, IReadOnlyList<double> modelMoments, Matrix<double> jacobian,
        MomentTargets targets, Weighting weighting, DiscountBounds bounds)
    {
        var groups = targets.Moments.Length - WealthMoments.Summaries;
        bounds.Require(discountFactors, groups, "beta_annual");
        Check.Shape(jacobian, targets.Moments.Length, groups, "The Jacobian");
        Check.Finite(jacobian.ToRowMajorArray(), "The Jacobian");

        // A held factor's column is zeroed instead of removed. The pseudo-inverse then passes over it.
        EstimateStatus?[] held = [.. discountFactors.Select(bounds.Hold)];
        var free = jacobian.MapIndexed((_, j, slope) => held[j] is null ? slope : 0, Zeros.Include);
        var weighted = free.TransposeThisAndMultiply(targets.Weights(weighting));
        var (inverse, _, unseen) = PseudoInverse(weighted * free);
        var influence = inverse * weighted;
        var covariance = (influence * targets.Covariance).TransposeAndMultiply(influence);

        Status = [.. held.Select((hold, j) =>
            hold ?? (unseen[j] > IdentificationTolerance ? EstimateStatus.NotIdentified : EstimateStatus.Estimated))];
        double? Entry(int j, int k) =>
            Status[j] == EstimateStatus.Estimated && Status[k] == EstimateStatus.Estimated ? covariance[j, k] : null;
        Covariance = [.. held.Select((_, j) => held.Select((_, k) => Entry(j, k)).ToImmutableArray())];
        StandardErrors =
            [.. held.Select((_, j) => Entry(j, j) is { } variance ? Math.Sqrt(Math.Max(variance, 0)) : (double?)null)];
        Jacobian = jacobian.Clone();
        var errors = targets.Errors(modelMoments);
        Test = targets.OptimalWeights() is { } optimal ? TestFit(errors, free, optimal) : null;
    }

    /// <summary>What decided each factor.</summary>
    public ImmutableArray<EstimateStatus> Status { get; }

    /// <summary>Each factor's standard error, or null if it is not estimated.</summary>
    public ImmutableArray<double?> StandardErrors { get; }

    /// <summary>The factors' covariance, by rows. It is null in the row and column of one that is not estimated.</summary>
    public ImmutableArray<ImmutableArray<double?>> Covariance { get; }

    /// <summary>The slopes of the moments (rows) in each factor (columns).</summary>
    public Matrix<double> Jacobian { get; }

    /// <summary>The test of fit, or null if the moments' covariance is singular.</summary>
    public FitTest? Test { get; }

    private static FitTest TestFit(Vector<double> errors, Matrix<double> free, Matrix<double> optimal)
    {
        var weighted = free.TransposeThisAndMultiply(optimal);
        var (inverse, rank, _) = PseudoInverse(weighted * free);
        var gradient = weighted * errors;
        var statistic = Math.Max(errors * (optimal * errors) - gradient * (inverse * gradient), 0);
        var freedom = errors.Count - 1 - rank;
        return new(statistic, freedom, SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2));
    }

    /// <summary>With its rank, and each coordinate's squared length in the directions that were left out.</summary>
    private static (Matrix<double> Inverse, int Rank, Vector<double> Unseen) PseudoInverse(Matrix<double> symmetric)
    {
        var eigen = symmetric.Evd(Symmetricity.Symmetric);
        var (values, vectors) = (eigen.EigenValues.Real(), eigen.EigenVectors);
        var smallest = RankTolerance * Math.Max(values.Maximum(), 0);
        var inverted = values.Map(value => value > smallest ? 1 / value : 0, Zeros.Include);
        return (
            (vectors * Matrix<double>.Build.DenseOfDiagonalVector(inverted)).TransposeAndMultiply(vectors),
            inverted.Count(value => value != 0),
            vectors.PointwiseMultiply(vectors) * inverted.Map(value => value == 0 ? 1.0 : 0, Zeros.Include));
    }
}
