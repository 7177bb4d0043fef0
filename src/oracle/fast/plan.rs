//! How many walks of what length the method takes.

#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    pub(super) sample_size: usize,
    pub(super) sample_length: u32,
    pub(super) query_length: u32,
    /// The walks from each member that split the sample.
    pub(super) member_walks: f64,
    /// The walks that queries need each group to have.
    pub(super) group_walks: f64,
    /// The members without which a group cannot give queries what they need, however far they walk.
    pub(super) least_members: f64,
    /// The walks of a query before it may stop.
    pub(super) query_least: f64,
    pub(super) query_most: f64,
    pub(super) too_sparse: bool,
}
