module outside {
    requires org.palletpool.instances;
    requires org.palletpool.model;
    requires org.palletpool.solvers;
}
