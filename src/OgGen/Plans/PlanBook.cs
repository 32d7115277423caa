using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace OgGen.Plans;

/// <summary>
/// The plans for one kind of law, by the shape of the tile. Too many plans would not stay in the cache, so shapes are told apart
/// only by the columns that matter. A shape gets a plan of its own once it has come often enough to repay the making, and until
/// then uses the general one, which covers every shape so far. Threads share a book.
/// </summary>
internal sealed class PlanBook(Formulas formulas, Sizes[] sizes, bool isWide)
{
    // Making a plan takes about as long as this many runs save.
    private const int UsesToEarnAPlan = 160;

    private const int Orders = 16;

    // Beyond this the book starts again.
    private const int MostShapes = 1 << 12;

    private readonly PlanTerms terms = new(sizes, Target.For(formulas, isWide));

    // Data of one order keep to themselves, so that dense records do not widen the plans of sparse ones.
    private readonly Page?[] generals = new Page?[Orders];
    private Page?[]? pages;
    private Page? mixed;
    private int shapes;

    public bool IsFor(Sizes[] others, bool wide) =>
        wide == terms.Target.IsWide
            && MemoryMarshal.AsBytes(terms.Sizes.AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(others.AsSpan()));

    /// <summary>Fetches a tile's inputs, and finds a plan for it; or null if every record would be refused.</summary>
    /// <param name="tile">The records.</param>
    /// <param name="second">The second table, if the formulas have one.</param>
    /// <param name="uses">How many runs it is for.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Plan? For(Tile tile, Tile? second, int uses)
    {
        var length = formulas.ShapeLength;
        var buffer = tile.ShapeBuffer(2 * length);
        Span<byte> shape = buffer[..length], key = buffer[length..];
        var isThorough = tile.Skipping == Skipping.Always;
        tile.Describe(formulas.Tables[0], isThorough || !formulas.IsLight, shape);
        second?.Describe(formulas.Tables[1], isThorough || !formulas.IsLight, shape[formulas.Tables[0].ReadMask.Length..]);
        if (tile.IsMixed)
        {
            return ForMixed(shape, key);
        }

        ref var general = ref generals[tile.Order is { } order ? 1 + (order.GetHashCode() % (Orders - 1)) : 0];
        var (cover, hash, isCovered) = (general ??= new(shape.ToArray(), false, null), Vector128<uint>.Zero, true);
        for (var first = 0; first < length; first += 16)
        {
            var (own, wide) = (Vector128.Create<byte>(shape[first..]), Vector128.Create(cover.Shape, first));
            var either = Shapes.Either(own, wide);
            var told =
                isThorough ? own : Vector128.ConditionalSelect(Vector128.Create(formulas.Telling.Mask, first), own, either);
            told.CopyTo(key[first..]);
            isCovered &= either == wide;
            hash = (hash << 5) + (hash >> 3) + told.AsUInt32();
        }

        var bucket = (int)(Vector128.Sum(hash * Vector128.Create(0x9E3779B1, 0x85EBCA6B, 0xC2B2AE35, 0x27D4EB2F)) >> 20);
        var (page, looksAhead) = ((pages ??= new Page?[MostShapes])[bucket], !tile.Upcoming.IsEmpty);
        while (page is not null && (page.LooksAhead != looksAhead || !key.SequenceEqual(page.Shape)))
        {
            page = page.Next;
        }

        if (isCovered && page is { IsMade: true })
        {
            return page.Plan;
        }

        cover = general = isCovered ? cover : new(Widen(shape, cover.Shape, new byte[length]).ToArray(), false, null);
        return Make(page ?? Add(bucket, key, looksAhead), cover, shape, isThorough ? UsesToEarnAPlan : uses);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<byte> Widen(ReadOnlySpan<byte> shape, ReadOnlySpan<byte> other, Span<byte> wider)
    {
        for (var first = 0; first < wider.Length; first += 16)
        {
            Shapes.Either(Vector128.Create(shape[first..]), Vector128.Create(other[first..])).CopyTo(wider[first..]);
        }

        return wider;
    }

    // Many laws each see few such tiles, so they all start from one shape.
    private Plan? ForMixed(ReadOnlySpan<byte> shape, Span<byte> spare)
    {
        if (mixed is not { } page || !Widen(shape, page.Shape, spare).SequenceEqual(page.Shape))
        {
            mixed = page = new(formulas.MixedShape = Widen(shape, formulas.MixedShape ?? shape, spare).ToArray(), false, null);
        }

        return PlanOf(page, looksAhead: false);
    }

    // Threads may race from here on, and then at worst make a plan twice.
    private Page Add(int bucket, ReadOnlySpan<byte> key, bool looksAhead)
    {
        if (++shapes > MostShapes)
        {
            Array.Clear(pages!);
            shapes = 0;
        }

        return pages![bucket] = new(key.ToArray(), looksAhead, pages[bucket]);
    }

    private Plan? Make(Page page, Page cover, ReadOnlySpan<byte> shape, int uses)
    {
        if (formulas.Telling.IsDue(uses))
        {
            var planner = formulas.RentPlanner();
            formulas.Telling.Learn(planner, terms, shape, cover.Shape);
            formulas.Return(planner);
        }

        return PlanOf((page.Uses += uses) >= UsesToEarnAPlan ? page : cover, page.LooksAhead);
    }

    private Plan? PlanOf(Page page, bool looksAhead)
    {
        if (!page.IsMade)
        {
            var planner = formulas.RentPlanner();
            page.Plan = planner.Make(terms, page.Shape, looksAhead);
            page.IsMade = true;
            formulas.Return(planner);
        }

        return page.Plan;
    }

    private sealed class Page(byte[] shape, bool looksAhead, Page? next)
    {
        public byte[] Shape => shape;

        /// <summary>Whether its tiles have columns in plain memory, which a plan should ask for in good time.</summary>
        public bool LooksAhead => looksAhead;

        public Page? Next => next;

        public Plan? Plan { get; set; }

        public bool IsMade { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

        public int Uses { get; set; }
    }
}
