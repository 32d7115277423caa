using OgGen;

namespace UnitedKingdom;

/// <summary>
/// A synthetic population. Its shares and amounts are invented, so it shows the rules at work and estimates nothing.
/// </summary>
public sealed class Population
{
    private const double HouseholdsInAll = 28e6;

    private readonly Random random;
    private readonly List<Country> countries = [];
    private readonly List<DrawnFamily> families = [];
    private readonly List<DrawnPerson> people = [];

    private Population(int seed) => random = new(seed);

    /// <summary>Whole households, until there are at least so many people. The same seed gives the same records.</summary>
    public static Households Create(int people, int seed = 2025)
    {
        var population = new Population(seed);
        while (population.people.Count < people)
        {
            population.AddHousehold();
        }

        return population.ToRecords();
    }

    private void AddHousehold()
    {
        countries.Add(random.NextDouble() switch
        {
            < 0.84 => Country.England,
            < 0.885 => Country.Wales,
            < 0.975 => Country.Scotland,
            _ => Country.NorthernIreland,
        });
        var age = random.Next(21, 88);
        AddFamily(age, isCouple: Chance(0.58), isHead: true);
        if (age >= 45 && Chance(0.15))
        {
            AddFamily(Math.Max(age - random.Next(24, 36), 18), isCouple: false, isHead: false);
        }
    }

    private void AddFamily(int age, bool isCouple, bool isHead)
    {
        var children = isHead && age is >= 24 and < 55 && Chance(isCouple ? 0.68 : 0.3) ? 1 + Count(0.55, 0.28, 0.25) : 0;
        AddAdult(age, children);
        if (isCouple)
        {
            AddAdult(Math.Max(age + random.Next(-5, 6), 18), children);
        }

        int[] ages = [.. Enumerable.Range(0, children).Select(_ => random.Next(Math.Min(age - 19, 18))).OrderDescending()];
        foreach (var childAge in ages)
        {
            var disability = Chance(0.93) ? Disability.None : Chance(0.7) ? Disability.Lower : Disability.Higher;
            people.Add(new(families.Count, Role.Child, childAge) { Disability = disability });
        }

        var rents = isHead && Chance(age < 40 ? 0.55 : 0.27);
        families.Add(new(
            countries.Count - 1,
            IsMarried: isCouple && Chance(age < 35 ? 0.45 : 0.85),
            Rent: rents ? Amount(7500, 0.35) : 0,
            Childcare: ages is [.., < 11] && Chance(0.3) ? Amount(4000, 0.7) : 0,
            Savings: Chance(0.25) ? 0 : Amount(rents ? 1500 : 300 * age, 1.4),
            ForgoesCredit: Chance(0.2)));
    }

    private void AddAdult(int age, int children)
    {
        var (isRetired, cannotWork) = (age >= 66, age < 66 && Chance(0.07));
        var works = !cannotWork && Chance(isRetired ? 0.08 : children > 0 ? 0.8 : 0.85);
        var earnings = !works ? 0 : Chance(0.22) || isRetired ? Amount(12_500, 0.5) : Amount(age < 28 ? 27_000 : 39_000, 0.55);
        people.Add(new(families.Count, Role.Adult, age)
        {
            Earnings = earnings,
            Contributions = earnings > 10_000 && Chance(0.8) ? Math.Round(0.05 * earnings) : 0,
            Pension = isRetired ? 10_500 + (Chance(0.7) ? Amount(7000, 0.9) : 0) : 0,
            CannotWork = cannotWork,
            IsCarer = !works && !isRetired && Chance(0.12),
        });
    }

    private Households ToRecords()
    {
        var homes = new Households(
            countries.Count,
            familyHousehold: [.. families.Select(family => family.Household)],
            personFamily: [.. people.Select(person => person.Family)],
            personFamilyRole: [.. people.Select(person => person.Role)]);
        Write(countries, Households.Columns.Weight, _ => HouseholdsInAll / countries.Count);
        Write(countries, Households.Columns.Country, country => (int)country);
        Write(families, Families.Columns.IsMarried, family => family.IsMarried ? 1 : 0);
        Write(families, Families.Columns.Rent, family => family.Rent);
        Write(families, Families.Columns.Childcare, family => family.Childcare);
        Write(families, Families.Columns.Savings, family => family.Savings);
        Write(families, Families.Columns.ForgoesCredit, family => family.ForgoesCredit ? 1 : 0);
        Write(people, People.Columns.Age, person => person.Age);
        Write(people, People.Columns.Earnings, person => person.Earnings);
        Write(people, People.Columns.PensionContributions, person => person.Contributions);
        Write(people, People.Columns.PensionIncome, person => person.Pension);
        Write(people, People.Columns.BornBeforeApril2017, person => person is { Role: Role.Child, Age: >= 8 } ? 1 : 0);
        Write(people, People.Columns.Disability, person => (int)person.Disability);
        Write(people, People.Columns.CannotWork, person => person.CannotWork ? 1 : 0);
        Write(people, People.Columns.IsCarer, person => person.IsCarer ? 1 : 0);
        return homes;

        void Write<T>(List<T> rows, Column column, Func<T, double> value) =>
            homes.SetOf(column).Write(column, 0, [.. rows.Select(value)]);
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    // How many chances in a row come off.
    private int Count(params double[] chances) => chances.TakeWhile(Chance).Count();

    // Whole pounds, from a log-normal distribution.
    private double Amount(double median, double spread)
    {
        var normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        return Math.Round(median * Math.Exp(spread * normal));
    }

    private readonly record struct DrawnFamily(
        int Household, bool IsMarried, double Rent, double Childcare, double Savings, bool ForgoesCredit);

    private readonly record struct DrawnPerson(int Family, Role Role, int Age)
    {
        public double Earnings { get; init; }

        public double Contributions { get; init; }

        public double Pension { get; init; }

        public Disability Disability { get; init; }

        public bool CannotWork { get; init; }

        public bool IsCarer { get; init; }
    }
}
